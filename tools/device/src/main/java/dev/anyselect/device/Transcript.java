package dev.anyselect.device;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.robolectric.Shadows.shadowOf;
import static org.robolectric.util.ReflectionHelpers.callInstanceMethod;

import android.os.Build;
import android.view.View;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityManager;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityNodeInfo.CollectionInfo;
import android.view.accessibility.AccessibilityNodeInfo.CollectionItemInfo;
import android.view.accessibility.AccessibilityNodeProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadows.ShadowAccessibilityManager;

/**
 * Writes down what a screen reader would say, from the connected nodes and the events that a
 * service receives. It treats views and Compose alike, and puts the words in the order of TalkBack
 * 16.2: error, hint, state, name, role, children, tooltip and position. It needs API 34.
 */
public final class Transcript extends ConnectedNodes {
  private static final Map<String, String> ROLES =
      Map.of(
          "android.widget.RadioButton", "Radio button",
          "android.widget.CheckBox", "Checkbox",
          "android.widget.Switch", "Switch",
          "android.widget.Button", "Button");

  /** Views hold a state event for 100 ms, and TalkBack holds a click for 150 ms. */
  private static final int STATE_DELAY_MILLIS = 250;

  private final Supplier<View> window;

  /** Creates the rule, for whatever window the test is showing at the time. */
  public Transcript(Supplier<View> window) {
    this.window = window;
  }

  @Override
  protected void before() {
    super.before();
    ScreenReader.turnOn(RuntimeEnvironment.getApplication());
  }

  /** Returns what is said at each stop, swiping from the top of the window to its end. */
  public List<String> swipes() {
    return stops().map(Transcript::speak).toList();
  }

  /** Returns the first stop that has this among its comma-separated phrases. */
  public AccessibilityNodeInfo stop(String phrase) {
    return stops()
        .filter(node -> List.of(speak(node).split(", ", -1)).contains(phrase))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No '" + phrase + "' in " + swipes()));
  }

  /**
   * Double-taps a stop. Returns the announcements and its new state, if a service is told of one.
   */
  public List<String> doubleTap(String phrase) {
    AccessibilityNodeInfo node = stop(phrase);
    String before = stateOf(node);
    int start = manager().getSentAccessibilityEvents().size();
    node.performAction(AccessibilityNodeInfo.ACTION_CLICK);
    Time.pass(STATE_DELAY_MILLIS);
    int early = announcementsSince(start).size();
    during(() -> {});
    List<String> said = new ArrayList<>(announcementsSince(start));
    String after = stateOf(stop(phrase));
    int type = AccessibilityEvent.CONTENT_CHANGE_TYPE_STATE_DESCRIPTION;
    if (!after.equals(before)
        && eventsSince(start).anyMatch(event -> (event.getContentChangeTypes() & type) != 0)) {
      said.add(early, after);
    }
    return said;
  }

  /** Returns what is announced during an action and in the ten seconds after it. */
  public List<String> during(Runnable action) {
    int start = manager().getSentAccessibilityEvents().size();
    action.run();
    Nodes.settle(window.get());
    Time.pass(10_000);
    return announcementsSince(start);
  }

  private static List<String> announcementsSince(int start) {
    return eventsSince(start)
        .filter(event -> event.getEventType() == AccessibilityEvent.TYPE_ANNOUNCEMENT)
        .filter(AccessibilityEvent::isImportantForAccessibility) // The system drops the others.
        .map(event -> String.join(" ", event.getText()))
        .toList();
  }

  private Stream<AccessibilityNodeInfo> stops() {
    return childrenOf(of(window.get())).flatMap(child -> stopsIn(child, /* insideStop= */ false));
  }

  private static Stream<AccessibilityNodeInfo> stopsIn(
      AccessibilityNodeInfo node, boolean insideStop) {
    boolean stop = isFocusable(node) || (!insideStop && nameOf(node) != null);
    return Stream.concat(
        stop && !phrasesOf(node).toList().isEmpty() ? Stream.of(node) : Stream.empty(),
        childrenOf(node).flatMap(child -> stopsIn(child, insideStop || stop)));
  }

  /** A list itself is no stop, and each of its rows is one. */
  private static boolean isFocusable(AccessibilityNodeInfo node) {
    AccessibilityNodeInfo parent = node.getParent();
    boolean row = parent != null && isList(parent);
    return row
        || node.isClickable()
        || node.isScreenReaderFocusable()
        || (node.isFocusable() && node.isCheckable());
  }

  private static boolean isList(AccessibilityNodeInfo node) {
    return node.getCollectionInfo() != null && node.isFocusable();
  }

  private static String speak(AccessibilityNodeInfo node) {
    Stream<String> rest = present(positionOf(node), node.isHeading() ? "Heading" : null);
    return Stream.concat(phrasesOf(node), rest).collect(joining(", "));
  }

  private static Stream<String> phrasesOf(AccessibilityNodeInfo node) {
    CharSequence role = node.getExtras().getCharSequence("AccessibilityNodeInfo.roleDescription");
    role = role != null ? role : ROLES.get(String.valueOf(node.getClassName()));
    return Stream.of(
            present(node.getError(), node.getHintText(), stateOf(node), nameOf(node), role),
            childrenOf(node).filter(child -> !isFocusable(child)).flatMap(Transcript::phrasesOf),
            present(node.getTooltipText()))
        .flatMap(phrases -> phrases);
  }

  private static String stateOf(AccessibilityNodeInfo node) {
    String plain = !node.isCheckable() ? "" : node.isChecked() ? "checked" : "not checked";
    String state = Objects.toString(node.getStateDescription(), plain).toLowerCase(Locale.ROOT);
    if (Build.VERSION.SDK_INT < 36 || !(Boolean) callInstanceMethod(node, "isFieldRequired")) {
      return state;
    }
    // For a required node, TalkBack says the checked word as well as the state description.
    return plain + ", " + state + " required";
  }

  private static @Nullable CharSequence nameOf(AccessibilityNodeInfo node) {
    return node.getContentDescription() != null ? node.getContentDescription() : node.getText();
  }

  private static @Nullable String positionOf(AccessibilityNodeInfo node) {
    CollectionItemInfo item = node.getCollectionItemInfo();
    AccessibilityNodeInfo above = node.getParent();
    while (above != null && above.getCollectionInfo() == null) {
      above = above.getParent();
    }
    if (item == null || above == null) {
      return null;
    }
    CollectionInfo collection = above.getCollectionInfo();
    boolean vertical = collection.getRowCount() >= collection.getColumnCount();
    int index = vertical ? item.getRowIndex() : item.getColumnIndex();
    int count = vertical ? collection.getRowCount() : collection.getColumnCount();
    return index >= 0 && count > 1 ? (index + 1) + " of " + count : null;
  }

  private static Stream<AccessibilityNodeInfo> childrenOf(AccessibilityNodeInfo node) {
    return IntStream.range(0, node.getChildCount())
        .mapToObj(node::getChild)
        .filter(Objects::nonNull)
        .flatMap(child -> isGiven(child) ? Stream.of(child) : childrenOf(child));
  }

  /** A connection from the app itself also returns unimportant views, which a service lacks. */
  private static boolean isGiven(AccessibilityNodeInfo node) {
    int virtualId = AccessibilityNodeInfo.getVirtualDescendantId(node.getSourceNodeId());
    return node.isImportantForAccessibility()
        || virtualId != AccessibilityNodeProvider.HOST_VIEW_ID;
  }

  private static Stream<String> present(@Nullable CharSequence... phrases) {
    return Stream.of(phrases).map(each -> Objects.toString(each, "")).filter(s -> !s.isEmpty());
  }

  private static Stream<AccessibilityEvent> eventsSince(int start) {
    return manager().getSentAccessibilityEvents().stream().skip(start);
  }

  private static ShadowAccessibilityManager manager() {
    return shadowOf(
        requireNonNull(
            RuntimeEnvironment.getApplication().getSystemService(AccessibilityManager.class)));
  }
}
