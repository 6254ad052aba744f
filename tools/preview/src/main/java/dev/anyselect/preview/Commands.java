package dev.anyselect.preview;

import dev.anyselect.device.Pictures;
import dev.anyselect.device.Sandbox;
import dev.anyselect.gallery.HomeActivity;
import dev.anyselect.gallery.Recipe;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.GraphicsMode;

/** Runs {@link Main}'s command on the Android framework. */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public final class Commands {
  /** Robolectric starts only for a test, so this is one. */
  @Test
  public void run() throws Exception {
    List<String> command = Sandbox.arguments();
    switch (command.get(0)) {
      case "window" -> new Desktop().run();
      case "manual" -> ManualPictures.write(Path.of(command.get(1)));
      default ->
          takeShots(
              Path.of(command.get(1)),
              Variant.named(command.size() > 2 ? command.get(2) : "plain"));
    }
  }

  private static void takeShots(Path folder, List<Variant> variants) throws IOException {
    for (Variant variant : variants) {
      variant.apply();
      String suffix = variant == Variant.PLAIN ? ".png" : "-" + Variant.nameOf(variant) + ".png";
      Phone home = new Phone(HomeActivity.class);
      Pictures.write(home.picture(), folder.resolve("home" + suffix));
      home.close();
      for (Recipe recipe : Recipe.values()) {
        Phone phone = new Phone(recipe.activity);
        Tour.play(recipe, phone);
        Pictures.write(phone.wholePage(), folder.resolve(Variant.nameOf(recipe) + suffix));
        System.out.printf("%-26s %s%n", Variant.nameOf(recipe) + suffix, phone.selection());
        if (recipe == Recipe.HOUSEHOLD) {
          Tour.playOther(phone);
          Pictures.write(phone.picture(), folder.resolve("household-other" + suffix));
        }
        phone.close();
      }
    }
    System.out.println("The pictures are in " + folder.toAbsolutePath());
  }
}
