package dev.anyselect.view.internal.access;

import static java.util.Objects.requireNonNull;

import android.graphics.Rect;
import android.view.KeyEvent;
import android.view.SoundEffectConstants;
import android.view.View;
import dev.anyselect.Option;
import dev.anyselect.Subset;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.SectionViews;
import org.jspecify.annotations.Nullable;

/** Keyboard and D-pad behaviour, after the WAI-ARIA radio group and listbox patterns. */
public final class KeyNavigation {
  private KeyNavigation() {}

  /** Whether focus that moves in this direction passes the view by. */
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
    boolean multiple = !views.section.getMode().isSingle();
    if (keyCode == KeyEvent.KEYCODE_A && multiple && event.hasModifiers(KeyEvent.META_CTRL_ON)) {
      if (event.getRepeatCount() == 0) {
        Subset.shownIn(views.section).choose();
      }
      return true;
    }
    boolean extend = multiple && event.hasModifiers(KeyEvent.META_SHIFT_ON);
    if (!extend && !event.hasNoModifiers()) {
      return false;
    }
    int direction = directionOf(keyCode);
    View target;
    if (direction != 0) {
      target = next(binding.view, views, direction);
    } else if (keyCode == KeyEvent.KEYCODE_MOVE_HOME || keyCode == KeyEvent.KEYCODE_MOVE_END) {
      Binding end = views.end(/* last= */ keyCode == KeyEvent.KEYCODE_MOVE_END);
      target = end == null ? null : end.view;
    } else {
      return false;
    }
    // Anything outside the section is left to the platform, so focus can always leave.
    Binding arrival = Binding.of(target);
    Option option = arrival == null ? null : arrival.option();
    if (arrival == null
        || option == null
        || option.getSection() != views.section
        || !arrival.view.requestFocus()) {
      return false;
    }
    if (direction != 0) {
      arrival.view.playSoundEffect(SoundEffectConstants.getContantForFocusDirection(direction));
    }
    if (arrival.isReadOnly()) {
      return true;
    } else if (extend && direction == 0) {
      extendTo(requireNonNull(binding.option()), option);
    } else if (extend || (!multiple && arrival.followsFocus() && !option.isSelected())) {
      option.choose();
    }
    return true;
  }

  private static void extendTo(Option from, Option to) {
    if (from.getShownPosition() >= 0 && to.getShownPosition() >= 0) {
      Subset.range(from, to).setSelectedByUser(true);
    }
  }

  /** Prefers a peer to the platform's pick, unless that lies on the way or the app has named it. */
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

  private static int directionOf(int keyCode) {
    return switch (keyCode) {
      case KeyEvent.KEYCODE_DPAD_LEFT -> View.FOCUS_LEFT;
      case KeyEvent.KEYCODE_DPAD_UP -> View.FOCUS_UP;
      case KeyEvent.KEYCODE_DPAD_RIGHT -> View.FOCUS_RIGHT;
      case KeyEvent.KEYCODE_DPAD_DOWN -> View.FOCUS_DOWN;
      default -> 0;
    };
  }
}
