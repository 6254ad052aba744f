package dev.anyselect.device;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Rect;
import android.view.View;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityNodeProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Reads a Compose screen through the nodes that it gives a screen reader. */
public final class Nodes {
  private Nodes() {}

  /** One node, with the words of all that lies in it. */
  public record Node(View host, int id, AccessibilityNodeInfo info, String words) {
    /** Returns where it is in the window. */
    public Rect bounds() {
      Rect bounds = new Rect();
      info.getBoundsInScreen(bounds);
      return bounds;
    }

    /** Puts a finger on its middle. */
    public Finger press() {
      return new Finger(host).down(bounds().exactCenterX(), bounds().exactCenterY());
    }

    /** Taps its middle, and waits for the screen to settle. */
    public void tap() {
      press().up();
      settle(host);
    }

    /** Does what a screen reader's request does. */
    public void perform(int action) {
      requireNonNull(host.getAccessibilityNodeProvider()).performAction(id, action, null);
      settle(host);
    }
  }

  /** Runs frames, and draws between them, since Compose measures as it draws. */
  public static void settle(View view) {
    for (int i = 0; i < 4; i++) {
      Time.pass(i == 2 ? 500 : 32);
      draw(view);
    }
  }

  /** Draws a window, into nothing. */
  public static void draw(View view) {
    view.getRootView().draw(new Canvas(Bitmap.createBitmap(1, 1, Bitmap.Config.ARGB_8888)));
  }

  /** Returns the nodes of all Compose content at or below a view, each after those in it. */
  public static List<Node> all(View root) {
    List<Node> nodes = new ArrayList<>();
    for (View view : Views.all(root, View.class)) {
      if (view.getClass().getSimpleName().equals("AndroidComposeView")) {
        collect(view, AccessibilityNodeProvider.HOST_VIEW_ID, nodes);
      }
    }
    return nodes;
  }

  /** Returns the first control that says exactly these words, or else any node that does. */
  public static Node withText(View root, String words) {
    return all(root).stream()
        .filter(node -> node.words.equals(words))
        .min(Comparator.comparing(node -> !node.info.isCheckable() && !node.info.isClickable()))
        .orElseThrow(() -> new IllegalArgumentException("No node says '" + words + "'."));
  }

  private static String collect(View host, int id, List<Node> nodes) {
    AccessibilityNodeInfo info =
        requireNonNull(host.getAccessibilityNodeProvider()).createAccessibilityNodeInfo(id);
    if (info == null) {
      return "";
    }
    StringBuilder words =
        new StringBuilder(
            Objects.toString(
                info.getText() != null ? info.getText() : info.getContentDescription(), ""));
    for (int i = 0; i < info.getChildCount(); i++) {
      int child = AccessibilityNodeInfo.getVirtualDescendantId(info.getChildId(i));
      // A view inside Compose has no virtual id: its place holds one of these two.
      if (child != AccessibilityNodeProvider.HOST_VIEW_ID && child != Integer.MAX_VALUE) {
        words.append(collect(host, child, nodes));
      }
    }
    nodes.add(new Node(host, id, info, words.toString()));
    return words.toString();
  }
}
