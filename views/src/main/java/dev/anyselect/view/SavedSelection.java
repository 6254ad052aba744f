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
 * Saves and restores a group's answers across configuration changes and process death.
 *
 * <pre>{@code
 * SavedSelection.keep(this, "order", group); // In an activity's onCreate.
 * }</pre>
 *
 * <p>Answers that are too large for a {@code Bundle} are written to a private file that is not
 * backed up. The file is deleted when the screen is finished, or otherwise when another is written
 * 30 days later.
 *
 * <p>Each group has one such file, which is written on the main thread while state is being saved.
 * If the file is missing or damaged, the screen starts with no saved answers, and a warning is
 * logged.
 *
 * <p>Labels, attached data, modes, rules and errors are not saved, so your code sets them up again.
 * Restored answers must satisfy the current modes and rules.
 */
public final class SavedSelection implements SavedStateRegistry.SavedStateProvider, Closeable {
  private final Context context;
  private final SelectorGroup group;

  /**
   * Restores the group now, and creates a provider that saves it. Use this in a {@code ViewModel}:
   *
   * <pre>{@code
   * handle.setSavedStateProvider("order", new SavedSelection(app, group, handle.get("order")));
   * }</pre>
   *
   * @param state the bundle that {@link #saveState} returned, or null if there is no saved state
   */
  public SavedSelection(Context context, SelectorGroup group, @Nullable Bundle state) {
    this.context = context.getApplicationContext();
    this.group = requireNonNull(group, "group is null");
    GroupBundles.restoreUnlessLive(this.context, group, state);
  }

  /**
   * Saves and restores the group with an activity. See {@link #keep(Context,
   * SavedStateRegistryOwner, String, SelectorGroup)}.
   */
  public static <A extends Context & SavedStateRegistryOwner> void keep(
      A activity, String key, SelectorGroup group) {
    keep(activity, activity, key, group);
  }

  /**
   * Restores the group, and registers it to be saved with a fragment or any other owner. Call this
   * once, in {@code onCreate} after {@code super.onCreate}. You can add the options before or after
   * this call.
   *
   * <p>Add your listeners first, if they should be told about the restored answers.
   *
   * @throws IllegalArgumentException if the owner already saves something under this key
   */
  public static void keep(
      Context context, SavedStateRegistryOwner owner, String key, SelectorGroup group) {
    SavedStateRegistry registry = owner.getSavedStateRegistry();
    if (!registry.isRestored()) {
      throw new IllegalStateException(
          "Call keep() for '" + key + "' after super.onCreate(), not before.");
    }
    try {
      // The oldest supported savedstate library has no other way to check whether a key is free.
      registry.registerSavedStateProvider(key, Bundle::new);
      registry.unregisterSavedStateProvider(key);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The key '" + key + "' is in use. Keep each group once, under a key of its own.", e);
    }
    GroupBundles.restoreUnlessLive(
        context, requireNonNull(group, "group is null"), registry.consumeRestoredStateForKey(key));
    registry.registerSavedStateProvider(key, () -> GroupBundles.save(context, group));
    owner
        .getLifecycle()
        .addObserver(
            (LifecycleEventObserver)
                (source, event) -> {
                  if (event == Lifecycle.Event.ON_RESUME) {
                    GroupBundles.onResumed(group);
                  } else if (event == Lifecycle.Event.ON_DESTROY) {
                    GroupBundles.release(context, group);
                  }
                });
  }

  /** Returns a bundle that contains the answers or, above 16 KB, the name of their file. */
  @Override
  public Bundle saveState() {
    return GroupBundles.save(context, group);
  }

  /** Deletes the file, if there is one. Pass this object to {@code ViewModel.addCloseable}. */
  @Override
  public void close() {
    GroupBundles.discard(context, group);
  }
}
