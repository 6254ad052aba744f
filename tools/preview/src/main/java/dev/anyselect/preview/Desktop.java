package dev.anyselect.preview;

import dev.anyselect.device.Time;
import dev.anyselect.gallery.HomeActivity;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Shows the gallery in a window. Swing's thread paints and queues input; Android's does the rest.
 */
final class Desktop {
  /** The phone has two pixels for each one of the window. */
  static final int SCALE = 2;

  private static final int FRAME_MILLIS = 16;

  /** How long to keep drawing after input, for animations and flings to end. */
  private static final int AWAKE_MILLIS = 2500;

  private final BlockingQueue<Runnable> input = new LinkedBlockingQueue<>();
  private final JFrame window = new JFrame("AnySelect gallery");
  private final Screen screen = new Screen();
  private volatile boolean closed;

  void run() throws InterruptedException, InvocationTargetException, ClassNotFoundException {
    Variant.PLAIN.apply();
    Phone phone = new Phone(HomeActivity.class);
    DesktopInput listener = new DesktopInput(phone, input::add);
    BufferedImage first = phone.picture();
    SwingUtilities.invokeAndWait(() -> open(listener, first));
    System.out.println("The gallery is open. Close its window to end.");

    long lastFrame = now();
    long lastInput = lastFrame;
    while (!closed) {
      long wait = Math.max(0, lastFrame + FRAME_MILLIS - now());
      for (Runnable event = input.poll(wait, TimeUnit.MILLISECONDS);
          event != null;
          event = input.poll()) {
        event.run();
        lastInput = now();
      }
      long elapsed = now() - lastFrame;
      lastFrame += elapsed;
      Time.pass(Math.min(elapsed, 100));
      phone.followApp();
      if (now() - lastInput < AWAKE_MILLIS || listener.isTouching()) {
        BufferedImage picture = phone.picture();
        SwingUtilities.invokeAndWait(() -> show(picture));
      }
    }
  }

  private void open(DesktopInput listener, BufferedImage first) {
    listener.listenTo(screen);
    JLabel help = new JLabel("Esc back   F5 rotate   F6 kill the process   F7 dark", JLabel.CENTER);
    help.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    window.add(screen);
    window.add(help, "South");
    window.setResizable(false);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            closed = true;
          }
        });
    show(first);
    window.setVisible(true);
    screen.requestFocusInWindow();
  }

  private void show(BufferedImage picture) {
    screen.picture = picture;
    Dimension size = new Dimension(picture.getWidth() / SCALE, picture.getHeight() / SCALE);
    if (!size.equals(screen.getPreferredSize())) {
      screen.setPreferredSize(size);
      window.pack();
    }
    screen.repaint();
  }

  private static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }

  private static final class Screen extends JPanel {
    @Nullable BufferedImage picture;

    @Override
    protected void paintComponent(Graphics graphics) {
      ((Graphics2D) graphics)
          .setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      graphics.drawImage(picture, 0, 0, getWidth(), getHeight(), null);
    }
  }
}
