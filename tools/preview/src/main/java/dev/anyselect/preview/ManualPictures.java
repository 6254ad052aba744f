package dev.anyselect.preview;

import android.view.View;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Pictures;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.gallery.Recipe;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import org.robolectric.RuntimeEnvironment;

/** Makes the manual's pictures from the gallery. */
final class ManualPictures {
  private static final int GAP = 12;

  private ManualPictures() {}

  static void write(Path folder) throws IOException {
    Map<String, List<Recipe>> strips =
        Map.of(
            "start",
            List.of(Recipe.TRIANGLE, Recipe.ORDER, Recipe.MODES),
            "looks",
            List.of(Recipe.PROFILE, Recipe.PRESETS, Recipe.MATRIX),
            "layouts",
            List.of(Recipe.TEAMS, Recipe.PLAYGROUND, Recipe.MIGRATION),
            "rules",
            List.of(Recipe.SURVEY, Recipe.SHIRTS, Recipe.RANKING),
            "compose",
            List.of(Recipe.COMPOSE_INBOX, Recipe.SETTINGS, Recipe.COMPOSE_SURVEY),
            "lists",
            List.of(Recipe.INBOX, Recipe.PHOTOS, Recipe.HOUSEHOLD));
    for (Map.Entry<String, List<Recipe>> strip : strips.entrySet()) {
      List<BufferedImage> pictures =
          strip.getValue().stream().map(recipe -> played(recipe, Variant.PLAIN)).toList();
      Pictures.write(sideBySide(pictures), folder.resolve(strip.getKey() + ".png"));
    }
    List<BufferedImage> variants =
        Stream.of(Variant.DARK, Variant.RTL, Variant.LARGE_TEXT)
            .map(variant -> played(Recipe.FILTERS, variant))
            .toList();
    Pictures.write(sideBySide(variants), folder.resolve("accessibility.png"));
    writeFilm(folder.resolve("gallery.gif"));
  }

  private static BufferedImage played(Recipe recipe, Variant variant) {
    variant.apply();
    Phone phone = new Phone(recipe.activity);
    Tour.play(recipe, phone);
    BufferedImage picture = phone.picture();
    phone.close();
    return picture;
  }

  /** Plays three screens at once, one tap on each at a time. */
  private static void writeFilm(Path file) throws IOException {
    RuntimeEnvironment.setFontScale(1);
    RuntimeEnvironment.setQualifiers("en-rUS-ldltr-w360dp-h640dp-notnight-xhdpi");
    List<Recipe> recipes = List.of(Recipe.TRIANGLE, Recipe.SHIRTS, Recipe.RANKING);
    List<Phone> phones = recipes.stream().map(recipe -> new Phone(recipe.activity)).toList();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    Files.deleteIfExists(file);
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      addFrame(writer, phones, 600);
      for (int step = 0; step < 4; step++) {
        for (int i = 0; i < phones.size(); i++) {
          List<String> taps = Tour.taps(recipes.get(i));
          if (step < taps.size()) {
            View root = phones.get(i).root();
            new Finger(root).down(Views.withText(root, taps.get(step))).up();
          }
        }
        for (int frame = 0; frame < 3; frame++) {
          Time.pass(48);
          addFrame(writer, phones, 60);
        }
        Time.settle();
        addFrame(writer, phones, step < 3 ? 900 : 2000);
      }
      writer.endWriteSequence();
    }
  }

  private static void addFrame(ImageWriter writer, List<Phone> phones, int millis)
      throws IOException {
    BufferedImage frame = sideBySide(phones.stream().map(Phone::picture).toList());
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(frame), null);
    IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
    Map.of(
            "disposalMethod",
            "none",
            "userInputFlag",
            "FALSE",
            "transparentColorFlag",
            "FALSE",
            "transparentColorIndex",
            "0",
            "delayTime",
            Integer.toString(millis / 10))
        .forEach(control::setAttribute);
    IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
    loop.setAttribute("applicationID", "NETSCAPE");
    loop.setAttribute("authenticationCode", "2.0");
    loop.setUserObject(new byte[] {1, 0, 0});
    IIOMetadataNode tree = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    tree.appendChild(control);
    tree.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    metadata.setFromTree(tree.getNodeName(), tree);
    writer.writeToSequence(new IIOImage(frame, null, metadata), null);
  }

  private static BufferedImage sideBySide(List<BufferedImage> pictures) {
    int width = pictures.get(0).getWidth() / 2;
    int height = pictures.get(0).getHeight() / 2;
    BufferedImage strip =
        new BufferedImage(
            pictures.size() * (width + GAP) + GAP, height + 2 * GAP, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = strip.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.setColor(new java.awt.Color(0xD3D0E2));
    graphics.fillRect(0, 0, strip.getWidth(), strip.getHeight());
    for (int i = 0; i < pictures.size(); i++) {
      graphics.drawImage(pictures.get(i), GAP + i * (width + GAP), GAP, width, height, null);
    }
    graphics.dispose();
    return strip;
  }
}
