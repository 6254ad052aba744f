package dev.anyselect.view.internal.range;

import androidx.annotation.RestrictTo;
import dev.anyselect.Option;
import dev.anyselect.Subset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One drag gesture in a section. It selects the range if the first option was unselected, and
 * otherwise deselects it. Options that drop out of the range return to their previous state.
 */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class DragSelection {
  private final boolean selecting;

  /** The options that the drag covers, from where it began to where the finger is. */
  private List<Option> range;

  /** The options that were in the other state when the drag reached them. */
  private final Set<Option> flipped = new LinkedHashSet<>();

  private @Nullable Option end;

  public DragSelection(Option anchor) {
    this.range = Collections.singletonList(anchor);
    this.selecting = !anchor.isSelected();
  }

  /** Whether both options are shown in the same section. */
  private static boolean inRange(@Nullable Option from, Option to) {
    return from != null
        && from.getSection() == to.getSection()
        && from.getShownPosition() >= 0
        && to.getShownPosition() >= 0;
  }

  /** Whether a long press on an option, with these mouse buttons, may begin a drag. */
  public static boolean canBeginAt(Option option, int buttons) {
    PressAction action =
        PressAction.of(
            PressAction.Press.LONG_CLICK,
            buttons,
            /* modifiers= */ 0,
            option,
            /* canOpen= */ false);
    return action == PressAction.TOGGLE && !option.getSection().getMode().isSingle();
  }

  /**
   * Handles a shift-click: selects from the last tapped option, or else from the latest selected
   * one. If nothing is selected, or neither is shown, it selects only the clicked option.
   */
  public static void selectUpTo(Option option, @Nullable Option lastTapped) {
    Option latest = option.getSection().getLatestSelected();
    boolean hasRange =
        latest != null && (selectRange(lastTapped, option) || selectRange(latest, option));
    if (!hasRange && !option.isSelected()) {
      option.choose();
    }
  }

  /** Selects from one option to another as the user. Returns false if there is no such range. */
  public static boolean selectRange(@Nullable Option from, Option to) {
    if (from == null || !inRange(from, to)) {
      return false;
    }
    Subset.range(from, to).setSelectedByUser(true);
    return true;
  }

  public void extendTo(Option next) {
    Option anchor = anchor();
    if (next == end || anchor == null || !inRange(anchor, next)) {
      return;
    }
    end = next;
    int from = Math.min(anchor.getShownPosition(), next.getShownPosition());
    int to = Math.max(anchor.getShownPosition(), next.getShownPosition());
    range = new ArrayList<>(anchor.getSection().getShown().subList(from, to + 1));
    if (range.get(0) != anchor) {
      Collections.reverse(range);
    }
    for (Option option : range) {
      if (option.isSelected() != selecting) {
        flipped.add(option);
      }
    }
    List<Option> toUndo = flippedOutside(from, to);
    Subset covered = Subset.range(anchor, next);
    if (toUndo.isEmpty()) {
      covered.setSelectedByUser(selecting);
    } else {
      covered
          .getGroup()
          .batch(
              () -> {
                Subset.of(toUndo).setSelectedByUser(!selecting);
                covered.setSelectedByUser(selecting);
              });
    }
  }

  /** A paged list may unload the row at which the drag began. The next one then takes its place. */
  private @Nullable Option anchor() {
    for (Option option : range) {
      if (option.getShownPosition() >= 0) {
        return option;
      }
      flipped.remove(option);
    }
    return null;
  }

  /** It reads the selection each time, because an app that owns it may apply a change late. */
  private List<Option> flippedOutside(int from, int to) {
    List<Option> outside = new ArrayList<>();
    for (Option option : flipped) {
      int position = option.getShownPosition();
      if (position >= 0 && (position < from || position > to) && option.isSelected() == selecting) {
        outside.add(option);
      }
    }
    return outside;
  }
}
