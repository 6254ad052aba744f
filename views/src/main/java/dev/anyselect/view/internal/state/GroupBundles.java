package dev.anyselect.view.internal.state;

import android.app.Activity;
import android.content.Context;
import android.os.Bundle;
import android.util.Log;
import androidx.annotation.RestrictTo;
import dev.anyselect.SelectorGroup;
import dev.anyselect.internal.StateFormat;
import dev.anyselect.view.internal.binding.ViewLifecycles;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Saves a group's answers in a {@link Bundle}, or in a file that the bundle refers to. */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class GroupBundles {
  private static final String TAG = "AnySelect";
  private static final String ID = "id";
  private static final String BYTES = "bytes";

  /** All saved state shares the 1 MB Binder buffer, so each group uses only a little of it. */
  private static final int MAX_INLINE_BYTES = 16 * 1024;

  /** Identifies a group across processes. It is also the file name, so saves overwrite. */
  private static final Map<SelectorGroup, String> IDS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private GroupBundles() {}

  public static Bundle save(Context context, SelectorGroup group) {
    String id = IDS.get(group);
    if (id == null) {
      id = UUID.randomUUID().toString();
      IDS.put(group, id);
    }
    byte[] bytes = group.saveState();
    Bundle state = new Bundle();
    state.putString(ID, id);
    StateFiles.deleteExpiredOnce(context);
    if (bytes.length > MAX_INLINE_BYTES) {
      try {
        StateFiles.write(context, id, bytes);
        return state;
      } catch (IOException e) {
        Log.w(TAG, "Cannot write the saved answers to a file", e);
        // Fall back to the bundle, unless that is large enough to crash the app.
        if (bytes.length > 16 * MAX_INLINE_BYTES) {
          return state;
        }
      }
    }
    state.putByteArray(BYTES, bytes);
    return state;
  }

  /** Restores, unless the group survived the configuration change and so is already current. */
  public static void restoreUnlessLive(
      Context context, SelectorGroup group, @Nullable Bundle state) {
    if (state != null && !isLive(group, state)) {
      restore(context, group, state, new Renaming());
    }
  }

  /** Whether this same group instance saved the state. */
  public static boolean isLive(SelectorGroup group, Bundle state) {
    return Objects.equals(state.getString(ID), IDS.get(group));
  }

  public static boolean holdsAnswers(Bundle state) {
    return state.containsKey(ID);
  }

  public static void restore(
      Context context, SelectorGroup group, Bundle state, Renaming renaming) {
    String id = state.getString(ID);
    if (id == null) {
      return;
    }
    byte[] bytes = state.getByteArray(BYTES);
    try {
      bytes = renaming.applyTo(bytes != null ? bytes : StateFiles.read(context, id));
      StateFormat.read(bytes); // Validates apart from the restore, in which app code may throw.
    } catch (IOException | IllegalArgumentException e) {
      Log.w(TAG, "The saved answers are gone or damaged, so the screen starts afresh", e);
      return;
    }
    IDS.put(group, id);
    group.restoreState(bytes);
  }

  /** Returns the name of the file with a state's answers, or null if they are in the bundle. */
  public static @Nullable String fileOf(Bundle state) {
    return state.containsKey(BYTES) ? null : state.getString(ID);
  }

  public static void discard(Context context, SelectorGroup group) {
    String id = IDS.get(group);
    if (id != null) {
      StateFiles.delete(context, id);
    }
  }

  public static void discard(Context context, String file) {
    StateFiles.delete(context, file);
  }

  public static boolean isFinishing(Context context) {
    Activity activity = ViewLifecycles.activityOf(context);
    return activity != null && activity.isFinishing();
  }
}
