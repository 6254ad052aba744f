package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.os.Bundle;
import androidx.lifecycle.Lifecycle;
import androidx.lifecycle.LifecycleEventObserver;
import androidx.savedstate.SavedStateRegistry;
import androidx.savedstate.SavedStateRegistryOwner;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.internal.state.GroupBundles;
import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/**
 * Carries a group's answers through rotation and process death.
 *
 * <pre>{@code
 * SavedSelection.keep(this, "order", group); // In an activity's onCreate.
 * }</pre>
 *
 * <p>Answers too large for a {@code Bundle} go to a private file that is not backed up. It is
 * deleted when the screen is finished for good, or else after 30 days.
 */
public final class SavedSelection implements SavedStateRegistry.SavedStateProvider, Closeable {
  private final Context context;
  private final SelectorGroup group;

  /** Whether a bundle may still refer to the file. */
  private boolean saved;

  /**
   * For a {@code ViewModel}: restores the group now, and provides its state later.
   *
   * <pre>{@code
   * handle.setSavedStateProvider("order", new SavedSelection(app, group, handle.get("order")));
   * }</pre>
   *
   * @param state what {@link #saveState} returned before, or null on a first start
   */
  public SavedSelection(Context context, SelectorGroup group, @Nullable Bundle state) {
    this.context = context.getApplicationContext();
    this.group = requireNonNull(group, "group is null");
    GroupBundles.restoreUnlessLive(this.context, group, state);
  }

  /**
   * For an activity: like {@link #keep(Context, SavedStateRegistryOwner, String, SelectorGroup)}.
   */
  public static <A extends Context & SavedStateRegistryOwner> void keep(
      A activity, String key, SelectorGroup group) {
    keep(activity, activity, key, group);
  }

  /**
   * For a fragment, or any other owner: restores the group, and saves it with the owner. Call it
   * once, in {@code onCreate}. The options may come before or after.
   *
   * @throws IllegalArgumentException if the owner already saves something under this key
   */
  public static void keep(
      Context context, SavedStateRegistryOwner owner, String key, SelectorGroup group) {
    SavedStateRegistry registry = owner.getSavedStateRegistry();
    if (!registry.isRestored()) {
      throw new IllegalStateException("Keep '" + key + "' after super.onCreate(), not before.");
    }
    try {
      // The only way to ask whether a key is free that the oldest savedstate has.
      registry.registerSavedStateProvider(key, Bundle::new);
      registry.unregisterSavedStateProvider(key);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The key '" + key + "' is in use. Keep each group once, under a key of its own.", e);
    }
    SavedSelection selection =
        new SavedSelection(context, group, registry.consumeRestoredStateForKey(key));
    registry.registerSavedStateProvider(key, selection);
    owner
        .getLifecycle()
        .addObserver(
            (LifecycleEventObserver)
                (source, event) -> {
                  if (event == Lifecycle.Event.ON_RESUME) {
                    selection.saved = false;
                  } else if (event == Lifecycle.Event.ON_DESTROY
                      && (!selection.saved || GroupBundles.isFinishing(context))) {
                    selection.close();
                  }
                });
  }

  /** Returns a bundle of at most about 16 KB that holds the answers or names their file. */
  @Override
  public Bundle saveState() {
    saved = true;
    return GroupBundles.save(context, group);
  }

  /** Deletes the file, if there is one. Pass this to {@code ViewModel.addCloseable}. */
  @Override
  public void close() {
    GroupBundles.discard(context, group);
  }
}
