package dev.anyselect.view.internal.range;

import androidx.annotation.RestrictTo;
import dev.anyselect.Option;
import dev.anyselect.Subset;
import java.util.ArrayList;
import java.util.Iterator;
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
  private final Option anchor;
  private final boolean selecting;

  /** The options in the range that were in the other state when the drag reached them. */
  private final Set<Option> flipped = new LinkedHashSet<>();

  private @Nullable Option end;

  public DragSelection(Option anchor) {
    this.anchor = anchor;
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
    if (next == end || !inRange(anchor, next)) {
      return;
    }
    end = next;
    int from = Math.min(anchor.getShownPosition(), next.getShownPosition());
    int to = Math.max(anchor.getShownPosition(), next.getShownPosition());
    List<Option> left = new ArrayList<>();
    for (Iterator<Option> options = flipped.iterator(); options.hasNext(); ) {
      Option option = options.next();
      if (option.getShownPosition() < from || option.getShownPosition() > to) {
        options.remove();
        left.add(option);
      }
    }
    for (Option option : anchor.getSection().getShown().subList(from, to + 1)) {
      if (option.isSelected() != selecting) {
        flipped.add(option);
      }
    }
    Subset range = Subset.range(anchor, next);
    if (left.isEmpty()) {
      range.setSelectedByUser(selecting);
    } else {
      range
          .getGroup()
          .batch(
              () -> {
                Subset.of(left).setSelectedByUser(!selecting);
                range.setSelectedByUser(selecting);
              });
    }
  }
}
