package dev.anyselect.device;

import android.app.Activity;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Point;
import android.view.View;
import android.widget.CompoundButton;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javax.imageio.ImageIO;

/** Takes and compares pictures. It needs Robolectric's native graphics. */
public final class Pictures {
  /** Anti-aliasing may differ this much, in one channel, between processors. */
  private static final int TOLERANCE = 8;

  private Pictures() {}

  /** Draws an activity, with any dialog over it. */
  public static BufferedImage take(Activity activity) {
    List<View> windows = Windows.of(activity);
    BufferedImage screen = take(windows.get(0));
    Graphics2D graphics = screen.createGraphics();
    for (View dialog : windows.subList(1, windows.size())) {
      graphics.setColor(new java.awt.Color(0, 0, 0, 0.4f));
      graphics.fillRect(0, 0, screen.getWidth(), screen.getHeight());
      Point corner = Windows.cornerOf(activity, dialog);
      graphics.drawImage(take(dialog, BufferedImage.TYPE_INT_ARGB), corner.x, corner.y, null);
    }
    graphics.dispose();
    return screen;
  }

  /** Draws a view as it is now. */
  public static BufferedImage take(View view) {
    return take(view, BufferedImage.TYPE_INT_RGB);
  }

  private static BufferedImage take(View view, int imageType) {
    int width = view.getWidth();
    int height = view.getHeight();
    Bitmap bitmap = Bitmap.createBitmap(width, height, Bitmap.Config.ARGB_8888);
    // Their animations run on the render thread, which Robolectric lacks.
    Views.all(view, CompoundButton.class).forEach(View::jumpDrawablesToCurrentState);
    view.getViewTreeObserver().dispatchOnPreDraw();
    Canvas canvas = new Canvas(bitmap);
    canvas.translate(-view.getScrollX(), -view.getScrollY()); // As its parent would.
    view.draw(canvas);
    BufferedImage image = new BufferedImage(width, height, imageType);
    int[] pixels = ((java.awt.image.DataBufferInt) image.getRaster().getDataBuffer()).getData();
    bitmap.getPixels(pixels, 0, width, 0, 0, width, height);
    bitmap.recycle();
    return image;
  }

  /** Writes a PNG, and any folders that it needs. */
  public static void write(BufferedImage image, java.nio.file.Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    ImageIO.write(image, "png", file.toFile());
  }

  /** Counts the pixels that visibly differ. */
  public static int difference(BufferedImage a, BufferedImage b) {
    if (a.getWidth() != b.getWidth() || a.getHeight() != b.getHeight()) {
      return Integer.MAX_VALUE;
    }
    int count = 0;
    for (int y = 0; y < a.getHeight(); y++) {
      for (int x = 0; x < a.getWidth(); x++) {
        count += isClose(a.getRGB(x, y), b.getRGB(x, y)) ? 0 : 1;
      }
    }
    return count;
  }

  /**
   * Fails unless a view looks as it does in a checked-in picture. {@code -Drenew} rewrites that.
   */
  public static void assertMatches(View view, String name) throws IOException {
    BufferedImage actual = take(view);
    File expected = new File("src/test/pictures", name + ".png");
    if (System.getProperty("renew") != null) {
      write(actual, expected.toPath());
    } else if (!expected.exists() || difference(ImageIO.read(expected), actual) > 0) {
      File seen = new File("target/pictures", name + ".png").getAbsoluteFile();
      write(actual, seen.toPath());
      throw new AssertionError(
          seen + " differs from " + expected + ". If it is right: ./run renew");
    }
  }

  private static boolean isClose(int a, int b) {
    return Math.abs(Color.red(a) - Color.red(b)) <= TOLERANCE
        && Math.abs(Color.green(a) - Color.green(b)) <= TOLERANCE
        && Math.abs(Color.blue(a) - Color.blue(b)) <= TOLERANCE;
  }
}
