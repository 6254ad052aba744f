package dev.anyselect.view;

import android.os.Looper;
import android.view.View;
import android.widget.CompoundButton;
import dev.anyselect.Option;
import dev.anyselect.Refusal;
import dev.anyselect.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * Ties a view to an option. The view holds its binding, and the group holds that weakly. Keys,
 * screen readers and containers deal in bindings, so they treat every kind of view alike.
 */
abstract class Binding extends Watcher {
  final View view;

  /** The layout that made this binding, if one did. */
  @Nullable Members owner;

  /** The index in {@link Peers}. */
  int peerIndex;

  private @Nullable Option option;
  private @Nullable Roster roster;
  private @Nullable Peers peers;
  private boolean stale;

  Binding(View view) {
    this.view = view;
  }

  static @Nullable Binding of(@Nullable View view) {
    if (view instanceof Selector selector) {
      return selector.binding;
    }
    return view instanceof CompoundButton ? (Binding) view.getTag(R.id.anyselect_binding) : null;
  }

  /** Shows an option, or with null goes back to being an ordinary toggle. */
  abstract void bind(@Nullable Option option);

  /** Makes the view show its option as that now is. */
  abstract void paint(boolean animate);

  /** Returns the option, unless there is none or the view stands for a subset. */
  final @Nullable Option option() {
    return option;
  }

  /** Returns the views of the same section in this window, while this one is attached. */
  final @Nullable Peers peers() {
    return peers;
  }

  final @Nullable Roster roster() {
    return roster;
  }

  final boolean isReachable() {
    return view.isEnabled() && view.isFocusable() && view.isShown();
  }

  /** Whether the view keeps its own state, because its layout has no id to save under. */
  final boolean savesItself() {
    return owner != null && owner.leavesSavingToMembers();
  }

  boolean followsFocus() {
    return owner != null && owner.followsFocus;
  }

  final void setOption(@Nullable Option next) {
    if (next != null && next == option) {
      return;
    }
    Members former = owner;
    Option old = option;
    owner = null;
    leavePeers();
    option = next;
    if (next == null) {
      stopWatching();
    } else {
      watch(next);
    }
    joinPeers();
    if (former != null && old != null) {
      former.onLeft(old);
    }
  }

  final void onAttached() {
    if (roster == null) {
      roster = Roster.of(view);
      setOnScreen(true);
      joinPeers();
    }
    if (stale) {
      stale = false;
      paint(/* animate= */ false);
    }
  }

  final void onDetached() {
    leavePeers();
    setOnScreen(false);
    roster = null;
  }

  @Override
  protected final void onRepaint(boolean restored) {
    // A group that is off screen may change on any thread, but drawables animate only on a looper.
    if (roster == null && Looper.myLooper() == null) {
      stale = true;
    } else {
      paint(/* animate= */ !restored);
    }
  }

  @Override
  protected void onRefusal(Refusal refusal) {
    if (refusal.isFromUser()) {
      Speech.announce(view, refusal.getReason());
    }
  }

  private void joinPeers() {
    if (roster != null && option != null) {
      peers = roster.join(option.getSection(), this);
    }
  }

  private void leavePeers() {
    if (roster != null && peers != null) {
      roster.leave(peers, this);
    }
    peers = null;
  }
}
