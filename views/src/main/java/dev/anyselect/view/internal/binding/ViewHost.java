package dev.anyselect.view.internal.binding;

import android.app.Activity;
import android.content.Context;
import android.content.ContextWrapper;
import android.view.View;
import androidx.lifecycle.Lifecycle;
import androidx.lifecycle.LifecycleOwner;
import androidx.lifecycle.ViewTreeLifecycleOwner;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/**
 * Tells a view whose screen has been destroyed from one that is merely out of its window. A group
 * in a view model reaches the former until it is collected, and it must not call the app's code.
 */
public final class ViewHost {
  private ViewHost() {}

  /** Notes a view's screen, which a recycled row can no longer find through its parents. */
  static void onAttached(View view) {
    view.setTag(R.id.anyselect_lifecycle, lifecycleAbove(view));
  }

  /**
   * Notes that the app has bound a view whose screen has ended, and so is using it again. That is a
   * row from a shared pool, or a view that a fragment has kept. The views around it come with it.
   */
  static void onBound(View view) {
    if (isHostDestroyed(view)) {
      view.getRootView().setTag(R.id.anyselect_outlived, lifecycleOf(view));
    }
  }

  /** Runs the app's own call on a view. It takes effect even if the screen has ended. */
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
