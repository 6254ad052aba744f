package dev.anyselect.device;

import android.view.View;
import android.view.accessibility.AccessibilityNodeInfo;
import org.junit.rules.ExternalResource;

/** A rule under which nodes have working parents and children, as a service's do, from API 34. */
public class ConnectedNodes extends ExternalResource {
  private static final String REAL_NODES = "robolectric.useRealAni";

  /** Creates the rule. */
  public ConnectedNodes() {}

  /** Returns the node of a window's root view. */
  public static AccessibilityNodeInfo of(View root) {
    AccessibilityNodeInfo node = root.createAccessibilityNodeInfo();
    node.setQueryFromAppProcessEnabled(root, true);
    return node;
  }

  @Override
  protected void before() {
    System.setProperty(REAL_NODES, "true");
  }

  @Override
  protected void after() {
    System.clearProperty(REAL_NODES);
  }
}
