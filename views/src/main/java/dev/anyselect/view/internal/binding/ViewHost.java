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
  static void onDetached(View view) {
    view.setTag(R.id.anyselect_lifecycle, lifecycleAbove(view));
  }

  public static boolean isHostDestroyed(View view) {
    if (view.isAttachedToWindow()) {
      return false;
    }
    Lifecycle lifecycle = lifecycleAbove(view);
    if (lifecycle == null) {
      lifecycle = (Lifecycle) view.getTag(R.id.anyselect_lifecycle);
    }
    if (lifecycle != null) {
      return lifecycle.getCurrentState() == Lifecycle.State.DESTROYED;
    }
    Activity activity = activityOf(view.getContext());
    return activity != null && activity.isDestroyed();
  }

  public static @Nullable Activity activityOf(Context context) {
    while (!(context instanceof Activity) && context instanceof ContextWrapper wrapper) {
      context = wrapper.getBaseContext();
    }
    return context instanceof Activity activity ? activity : null;
  }

  private static @Nullable Lifecycle lifecycleAbove(View view) {
    LifecycleOwner owner = ViewTreeLifecycleOwner.get(view);
    return owner == null ? null : owner.getLifecycle();
  }
}
