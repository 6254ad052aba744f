package dev.anyselect.device;

import static org.robolectric.Shadows.shadowOf;

import android.accessibilityservice.AccessibilityServiceInfo;
import android.content.Context;
import android.os.Build;
import android.view.View;
import android.view.accessibility.AccessibilityManager;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityNodeInfo.CollectionInfo;
import android.view.accessibility.AccessibilityNodeInfo.CollectionItemInfo;
import android.view.accessibility.AccessibilityNodeProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.robolectric.shadows.ShadowAccessibilityManager;

/**
 * Reads a screen from the tree of important views, which is all that a service is given. Positions
 * follow TalkBack's {@code CollectionState}.
 */
public final class ScreenReader {
  private static final Pattern POSITION = Pattern.compile("\\d+ of \\d+");
  private static final String TOOLTIP =
      "androidx.view.accessibility.AccessibilityNodeInfoCompat.TOOLTIP_TEXT_KEY";

  private ScreenReader() {}

  /** Makes the framework believe that one is running. */
  public static void turnOn(Context context) {
    setRunning(context, true);
  }

  /** Undoes {@link #turnOn}. */
  public static void turnOff(Context context) {
    setRunning(context, false);
  }

  private static void setRunning(Context context, boolean running) {
    ShadowAccessibilityManager manager =
        shadowOf(context.getSystemService(AccessibilityManager.class));
    // Compose sends events only while some service is listed.
    manager.setEnabledAccessibilityServiceList(
        running ? List.of(new AccessibilityServiceInfo()) : List.of());
    manager.setEnabled(running);
    manager.setTouchExplorationEnabled(running);
  }

  /** Does what a double tap does. */
  public static void click(View view) {
    view.invalidate(); // A screen reader moves its focus there first, which draws a frame.
    Time.pass(32);
    perform(view, AccessibilityNodeInfo.ACTION_CLICK);
  }

  /** Performs an action by the route that a service's request takes. */
  public static void perform(View view, int action) {
    AccessibilityNodeProvider provider = view.getAccessibilityNodeProvider();
    if (provider != null) {
      provider.performAction(AccessibilityNodeProvider.HOST_VIEW_ID, action, null);
    } else {
      view.performAccessibilityAction(action, null);
    }
    Time.settle();
  }

  /** Returns each position that is spoken for a view, such as "2 of 5". */
  public static List<String> positionsOf(View view) {
    if (!descendantsOf(view.getRootView()).contains(view)) {
      throw new IllegalArgumentException("No screen reader can reach " + view);
    }
    List<String> positions = new ArrayList<>();
    AccessibilityNodeInfo node = view.createAccessibilityNodeInfo();
    CollectionItemInfo item = node.getCollectionItemInfo();
    for (View above = parentOf(view); above != null; above = parentOf(above)) {
      AccessibilityNodeInfo ancestor = above.createAccessibilityNodeInfo();
      CollectionInfo collection = ancestor.getCollectionInfo();
      if (collection != null) {
        if (item != null && isEntered(above, collection)) {
          addPosition(collection, item, positions);
        }
        break;
      }
      item = item != null ? item : ancestor.getCollectionItemInfo();
    }
    CharSequence tooltip = tooltipOf(node);
    POSITION
        .matcher(tooltip == null ? "" : tooltip)
        .results()
        .forEach(match -> positions.add(match.group()));
    return positions;
  }

  private static @Nullable CharSequence tooltipOf(AccessibilityNodeInfo node) {
    return Build.VERSION.SDK_INT >= 28
        ? node.getTooltipText()
        : node.getExtras().getCharSequence(TOOLTIP);
  }

  private static void addPosition(
      CollectionInfo collection, CollectionItemInfo item, List<String> positions) {
    boolean vertical = collection.getRowCount() >= collection.getColumnCount();
    int index = vertical ? item.getRowIndex() : item.getColumnIndex();
    int count = vertical ? collection.getRowCount() : collection.getColumnCount();
    if (index >= 0 && count != 1) {
      positions.add((index + 1) + " of " + count);
    }
  }

  /** Of flat collections one inside another, only the innermost is spoken. */
  private static boolean isEntered(View view, CollectionInfo collection) {
    return collection.isHierarchical()
        || descendantsOf(view).stream()
            .map(each -> each.createAccessibilityNodeInfo().getCollectionInfo())
            .noneMatch(inner -> inner != null && !inner.isHierarchical());
  }

  private static List<View> descendantsOf(View view) {
    ArrayList<View> children = new ArrayList<>();
    view.addChildrenForAccessibility(children);
    List<View> all = new ArrayList<>(children);
    children.forEach(child -> all.addAll(descendantsOf(child)));
    return all;
  }

  private static @Nullable View parentOf(View view) {
    return view.getParentForAccessibility() instanceof View parent ? parent : null;
  }
}
