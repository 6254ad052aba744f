package dev.anyselect.view.internal.binding;

import android.os.Looper;
import android.text.TextUtils;
import android.view.View;
import androidx.annotation.RestrictTo;
import dev.anyselect.Option;
import dev.anyselect.Watcher;
import dev.anyselect.internal.LabelSource;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/**
 * Ties a view to an option. The view holds its binding, and the group holds that weakly. Keys,
 * screen readers and containers work with bindings, so they treat every kind of view alike.
 */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public abstract class Binding extends Watcher implements LabelSource {
  /** The container that counts a view among its members. */
  public interface Owner {
    /** Called when a member no longer shows this option. */
    void onLeft(Option option);

    /** Picks up changes in the container for which there is no callback. */
    void sync();

    /** Whether arrow keys select as they move. */
    boolean followsFocus();

    /** Whether {@code view} is this container, and screen readers know it as one whole section. */
    boolean isCollection(View view);
  }

  public final View view;

  private @Nullable Owner owner;
  private @Nullable Option option;
  private @Nullable WindowIndex window;
  private @Nullable SectionViews sectionViews;
  private View.@Nullable OnKeyListener listKeys;
  private @Nullable CharSequence ownLabel;
  private @Nullable Runnable onLabelChange;
  private @Nullable CharSequence boundLabel;
  private boolean stale;

  protected Binding(View view) {
    this.view = view;
    view.setTag(R.id.anyselect_binding, this);
  }

  public static @Nullable Binding of(@Nullable View view) {
    return view != null && view.getTag(R.id.anyselect_binding) instanceof Binding binding
        ? binding
        : null;
  }

  /** Shows an option, or with null goes back to being an ordinary toggle. */
  public abstract void bind(@Nullable Option option);

  /** Makes the view show its option's current state. */
  protected abstract void paint(boolean animate);

  /** Makes the view an ordinary, unchecked one again. */
  public void unbind() {
    bind(null);
  }

  /** Whether the app has left saving on for the view. */
  public boolean isSavedByApp() {
    return view.isSaveEnabled() && view.isSaveFromParentEnabled();
  }

  /** Called before each frame, for a binding that {@link WindowIndex#watch} was given. */
  protected void onPreDraw() {}

  /** Unbinds the view but keeps it checked or disabled, so its next option starts that way. */
  public void unbindKeepingLook() {
    bind(null);
  }

  /** Freezes the view's state once its option is removed, as a list may be fading it out. */
  public void keepLookWhenRemoved() {}

  /** Whether the view shows an option or a subset. */
  public boolean isBound() {
    return option != null;
  }

  /** Returns the key that the view asks a container to bind it under. */
  public @Nullable String key() {
    return null;
  }

  /** Returns the name of the section that the view asks a container to bind it in. */
  public @Nullable String sectionName() {
    return null;
  }

  /** Returns the text that the view draws without a {@code TextView}. */
  public CharSequence drawnText() {
    return "";
  }

  /** Sets the part of the view's text that names it, if that is not all of its text. */
  public final void setOwnLabel(@Nullable CharSequence ownLabel) {
    this.ownLabel = ownLabel;
  }

  @Override
  public final @Nullable CharSequence shownLabel() {
    CharSequence text = owner == null ? "" : ownLabel != null ? ownLabel : ViewTree.textOf(view);
    return text.length() == 0 ? null : text;
  }

  public boolean followsFocus() {
    return owner != null && owner.followsFocus();
  }

  /** Returns the option, unless there is none or the view stands for a subset. */
  public final @Nullable Option option() {
    return option;
  }

  public final @Nullable Owner owner() {
    return owner;
  }

  /** Sets the container. Binding the view to anything else notifies it and clears this. */
  public final void setOwner(@Nullable Owner owner) {
    this.owner = owner;
  }

  /** Returns what handles keys for the list that the view is a row of. */
  public final View.@Nullable OnKeyListener listKeys() {
    return listKeys;
  }

  /** Lets a list handle key presses, and leaves the view's {@code OnKeyListener} to the app. */
  public final void setListKeys(View.OnKeyListener listKeys) {
    this.listKeys = listKeys;
  }

  /** Binds a factory's view, and has the factory fill it now and whenever the label changes. */
  public final void bindAndFill(Option next, Runnable fill) {
    onLabelChange = null;
    bind(next);
    boundLabel = next.hasLabel() ? next.getLabel() : null;
    onLabelChange = fill;
    fill.run();
  }

  /** Returns the views of the same section in this window, while this one is attached. */
  public final @Nullable SectionViews sectionViews() {
    return sectionViews;
  }

  /** Returns the window's index, while the view is attached. */
  public final @Nullable WindowIndex window() {
    return window;
  }

  public final boolean isReadOnly() {
    return option != null && option.getSection().isReadOnly();
  }

  public final boolean isReachable() {
    return view.isEnabled() && view.isFocusable() && view.isShown();
  }

  public final void onAttached() {
    if (window == null) {
      window = WindowIndex.enter(view);
      ViewLifecycles.onAttached(view);
      setOnScreen(true);
      joinSectionViews();
    }
    if (stale) {
      stale = false;
      paint(/* animate= */ false);
    }
  }

  public final void onDetached() {
    leaveSectionViews();
    setOnScreen(false);
    if (window != null) {
      window.exit(this);
    }
    window = null;
  }

  protected final void setOption(@Nullable Option next) {
    if (next != null) {
      ViewLifecycles.onBound(view);
    }
    if (next != null && next == option) {
      return;
    }
    Owner former = owner;
    Option old = option;
    owner = null;
    onLabelChange = null;
    leaveSectionViews();
    option = next;
    if (next == null) {
      stopWatching();
    } else {
      watch(next);
    }
    joinSectionViews();
    if (former != null && old != null) {
      former.onLeft(old);
    }
  }

  @Override
  protected final void onRepaint(boolean restored) {
    // A group that is off screen may change on any thread, but drawables animate only on a looper.
    if (window == null && (Looper.myLooper() == null || ViewLifecycles.isHostDestroyed(view))) {
      stale = true;
    } else {
      paint(/* animate= */ !restored);
      fillAgainIfRelabelled();
    }
  }

  private void fillAgainIfRelabelled() {
    CharSequence label = option != null && option.hasLabel() ? option.getLabel() : null;
    if (onLabelChange != null && !TextUtils.equals(label, boundLabel)) {
      boundLabel = label;
      onLabelChange.run();
    }
  }

  private void joinSectionViews() {
    if (window != null && option != null) {
      sectionViews = window.join(option.getSection(), this);
    }
  }

  private void leaveSectionViews() {
    if (window != null && sectionViews != null) {
      window.leave(sectionViews, this);
    }
    sectionViews = null;
  }
}
