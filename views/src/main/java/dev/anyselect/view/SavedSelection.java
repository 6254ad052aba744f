package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.Context;
import android.content.ContextWrapper;
import android.os.Bundle;
import android.util.Log;
import androidx.lifecycle.Lifecycle;
import androidx.lifecycle.LifecycleEventObserver;
import androidx.savedstate.SavedStateRegistry;
import androidx.savedstate.SavedStateRegistryOwner;
import dev.anyselect.SelectorGroup;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.WeakHashMap;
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
  private static final String TAG = "AnySelect";
  private static final String ID = "id";
  private static final String BYTES = "bytes";

  /** All saved state shares one 1 MB buffer, so each group takes only a little of it. */
  private static final int MAX_INLINE_BYTES = 16 * 1024;

  /** Names a group across processes. It is the name of its file too, so saves do not pile up. */
  private static final Map<SelectorGroup, String> IDS =
      Collections.synchronizedMap(new WeakHashMap<>());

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
    restoreUnlessLive(this.context, group, state);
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
    } else if (registry.getSavedStateProvider(key) != null) {
      throw new IllegalArgumentException(
          "The key '" + key + "' is in use. Keep each group once, under a key of its own.");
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
                      && (!selection.saved || isFinishing(context))) {
                    selection.close();
                  }
                });
  }

  /** Returns a bundle of at most about 16 KB that holds the answers or names their file. */
  @Override
  public Bundle saveState() {
    saved = true;
    return save(context, group);
  }

  /** Deletes the file, if there is one. Pass this to {@code ViewModel.addCloseable}. */
  @Override
  public void close() {
    discard(context, group);
  }

  static Bundle save(Context context, SelectorGroup group) {
    String id = IDS.get(group);
    if (id == null) {
      id = UUID.randomUUID().toString();
      IDS.put(group, id);
    }
    byte[] bytes = group.saveState();
    Bundle state = new Bundle();
    state.putString(ID, id);
    StateFiles.sweepOnce(context);
    if (bytes.length > MAX_INLINE_BYTES) {
      try {
        StateFiles.write(context, id, bytes);
        return state;
      } catch (IOException e) {
        Log.w(TAG, "Cannot write the saved answers to a file", e);
        // The bundle is the only other place, but one that is too large would crash the app.
        if (bytes.length > 16 * MAX_INLINE_BYTES) {
          return state;
        }
      }
    }
    state.putByteArray(BYTES, bytes);
    return state;
  }

  /** A group that lived through the rotation is at least as new as what it saved. */
  static void restoreUnlessLive(Context context, SelectorGroup group, @Nullable Bundle state) {
    if (state != null && !Objects.equals(state.getString(ID), IDS.get(group))) {
      restore(context, group, state);
    }
  }

  static void restore(Context context, SelectorGroup group, Bundle state) {
    String id = state.getString(ID);
    if (id == null) {
      return;
    }
    byte[] bytes = state.getByteArray(BYTES);
    try {
      bytes = bytes != null ? bytes : StateFiles.read(context, id);
    } catch (IOException e) {
      Log.w(TAG, "The file of saved answers is gone, so the screen starts afresh", e);
      return;
    }
    IDS.put(group, id);
    try {
      group.restoreState(bytes);
    } catch (IllegalArgumentException e) {
      Log.w(TAG, "The saved answers cannot be restored, so the screen starts afresh", e);
    }
  }

  static void discard(Context context, SelectorGroup group) {
    String id = IDS.get(group);
    if (id != null) {
      StateFiles.delete(context, id);
    }
  }

  static boolean isFinishing(Context context) {
    while (!(context instanceof Activity) && context instanceof ContextWrapper wrapper) {
      context = wrapper.getBaseContext();
    }
    return context instanceof Activity activity && activity.isFinishing();
  }
}
