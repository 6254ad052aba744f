package dev.anyselect.view.internal.access;

import static java.util.Objects.requireNonNull;

import android.graphics.Rect;
import android.view.KeyEvent;
import android.view.SoundEffectConstants;
import android.view.View;
import dev.anyselect.Option;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.SectionViews;
import dev.anyselect.view.internal.range.KeyCommand;
import org.jspecify.annotations.Nullable;

/** Moves focus among views, following the WAI-ARIA radio group and listbox patterns. */
public final class KeyNavigation {
  private KeyNavigation() {}

  /** Whether focus that moves in this direction skips the view. */
  public static boolean skips(Binding binding, int direction) {
    SectionViews views = binding.sectionViews();
    boolean tabbing = direction == View.FOCUS_FORWARD || direction == View.FOCUS_BACKWARD;
    return !binding.view.isEnabled()
        || (tabbing
            && views != null
            && views.section.getMode().isSingle()
            && !binding.equals(views.tabStop()));
  }

  /** Handles a key that went down on the focused view. */
  public static boolean onKeyDown(Binding binding, int keyCode, KeyEvent event) {
    View.OnKeyListener listKeys = binding.listKeys();
    if (listKeys != null && listKeys.onKey(binding.view, keyCode, event)) {
      return true;
    }
    SectionViews views = binding.sectionViews();
    if (views == null) {
      return false;
    }
    KeyCommand command = new KeyCommand(requireNonNull(binding.option()), event);
    int direction = command.direction;
    if (direction == 0 && !command.jumps) {
      return command.handleSelectAll();
    }
    Binding arrival =
        command.jumps
            ? views.end(command.toLast)
            : Binding.of(next(binding.view, views, direction));
    // Anything outside the section is left to the platform, so focus can always leave.
    Option option = arrival != null && arrival.sectionViews() == views ? arrival.option() : null;
    if (arrival == null || option == null || !arrival.view.requestFocus()) {
      return false;
    }
    if (direction != 0) {
      arrival.view.playSoundEffect(SoundEffectConstants.getContantForFocusDirection(direction));
    }
    command.onArrival(option, arrival.followsFocus());
    return true;
  }

  /**
   * Prefers an option of the same section to the view that the platform found, unless that view is
   * on the way or the app has named it in a nextFocus attribute.
   */
  private static @Nullable View next(View from, SectionViews views, int direction) {
    View usual = from.focusSearch(direction);
    Binding usualBinding = Binding.of(usual);
    if (appsChoice(from, direction) != View.NO_ID
        || (usualBinding != null && usualBinding.sectionViews() == views)) {
      return usual;
    }
    Rect origin = bounds(from, direction);
    View best = null;
    long bestScore = Long.MAX_VALUE;
    for (Binding peer : views.all()) {
      Rect bounds = bounds(peer.view, direction);
      long ahead = (long) bounds.centerX() - origin.centerX();
      long aside = (long) bounds.centerY() - origin.centerY();
      long score = ahead * ahead + 4 * aside * aside;
      boolean beyond = bounds.left > origin.left && bounds.centerX() > origin.right;
      if (beyond && score < bestScore && peer.isReachable()) {
        best = peer.view;
        bestScore = score;
      }
    }
    boolean onTheWay =
        best == null
            || (usual != null && bounds(usual, direction).right <= bounds(best, direction).left);
    return onTheWay ? usual : best;
  }

  /** Returns the view's bounds in the window, turned so that the direction points along +x. */
  private static Rect bounds(View view, int direction) {
    int[] corner = new int[2];
    view.getLocationInWindow(corner);
    int left = corner[0];
    int top = corner[1];
    int right = left + view.getWidth();
    int bottom = top + view.getHeight();
    return switch (direction) {
      case View.FOCUS_LEFT -> new Rect(-right, top, -left, bottom);
      case View.FOCUS_UP -> new Rect(-bottom, left, -top, right);
      case View.FOCUS_DOWN -> new Rect(top, left, bottom, right);
      default -> new Rect(left, top, right, bottom);
    };
  }

  private static int appsChoice(View view, int direction) {
    return switch (direction) {
      case View.FOCUS_LEFT -> view.getNextFocusLeftId();
      case View.FOCUS_UP -> view.getNextFocusUpId();
      case View.FOCUS_DOWN -> view.getNextFocusDownId();
      default -> view.getNextFocusRightId();
    };
  }
}
