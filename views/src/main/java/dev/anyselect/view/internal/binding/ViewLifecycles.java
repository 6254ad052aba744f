package dev.anyselect.view.internal.binding;

import android.app.Activity;
import android.content.Context;
import android.content.ContextWrapper;
import android.view.View;
import androidx.annotation.RestrictTo;
import androidx.lifecycle.Lifecycle;
import androidx.lifecycle.LifecycleOwner;
import androidx.lifecycle.ViewTreeLifecycleOwner;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/**
 * Distinguishes a view whose activity or fragment is destroyed from one that is only detached. A
 * group in a {@code ViewModel} still notifies the former until it is garbage collected, and such a
 * view must not call the app's listeners.
 */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class ViewLifecycles {
  private ViewLifecycles() {}

  /** Records the view's lifecycle, which a recycled row cannot find through its parents. */
  static void onAttached(View view) {
    view.setTag(R.id.anyselect_lifecycle, lifecycleAbove(view));
  }

  /**
   * Records that the app is reusing a view whose host is destroyed, such as a row from a shared
   * pool or a view that a fragment has kept. This applies to the view's whole hierarchy.
   */
  static void onBound(View view) {
    if (isHostDestroyed(view)) {
      view.getRootView().setTag(R.id.anyselect_outlived, lifecycleOf(view));
    }
  }

  /** Runs a call that the app made on a view, so that it takes effect even in a destroyed host. */
  public static void runForApp(View view, Runnable call) {
    View root = isHostDestroyed(view) ? view.getRootView() : null;
    onBound(view);
    try {
      call.run();
    } finally {
      if (root != null) {
        root.setTag(R.id.anyselect_outlived, null);
      }
    }
  }

  public static boolean isHostDestroyed(View view) {
    if (view.isAttachedToWindow()) {
      return false;
    }
    Lifecycle lifecycle = lifecycleOf(view);
    if (lifecycle == null) {
      Activity activity = activityOf(view.getContext());
      return activity != null && activity.isDestroyed();
    }
    for (View each = view; each != null; each = ViewTree.parentOf(each)) {
      if (lifecycle.equals(each.getTag(R.id.anyselect_outlived))) {
        return false;
      }
    }
    return lifecycle.getCurrentState() == Lifecycle.State.DESTROYED;
  }

  public static @Nullable Activity activityOf(Context context) {
    while (!(context instanceof Activity) && context instanceof ContextWrapper wrapper) {
      context = wrapper.getBaseContext();
    }
    return context instanceof Activity activity ? activity : null;
  }

  private static @Nullable Lifecycle lifecycleOf(View detached) {
    Lifecycle above = lifecycleAbove(detached);
    return above != null ? above : (Lifecycle) detached.getTag(R.id.anyselect_lifecycle);
  }

  private static @Nullable Lifecycle lifecycleAbove(View view) {
    LifecycleOwner owner = ViewTreeLifecycleOwner.get(view);
    return owner == null ? null : owner.getLifecycle();
  }
}
