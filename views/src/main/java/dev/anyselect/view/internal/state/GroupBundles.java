package dev.anyselect.view.internal.state;

import android.content.Context;
import android.os.Bundle;
import android.util.Log;
import androidx.annotation.RestrictTo;
import dev.anyselect.SelectorGroup;
import dev.anyselect.internal.StateFormat;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Saves a group's answers in a {@link Bundle}, or in a file that the bundle refers to. */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class GroupBundles {
  private static final String TAG = "AnySelect";
  private static final String ID = "id";
  private static final String BYTES = "bytes";

  /** All saved state shares the 1 MB Binder buffer, so each group uses only a little of it. */
  private static final int MAX_INLINE_BYTES = 16 * 1024;

  private GroupBundles() {}

  public static Bundle save(Context context, SelectorGroup group) {
    StateFile file = StateFile.of(group);
    byte[] bytes = group.saveState();
    Bundle state = new Bundle();
    state.putString(ID, file.id);
    if (bytes.length > MAX_INLINE_BYTES) {
      try {
        file.write(context, bytes);
        return state;
      } catch (IOException e) {
        Log.w(TAG, "Cannot write the saved answers to a file", e);
        // Fall back to the bundle, unless that is large enough to crash the app.
        if (bytes.length > 16 * MAX_INLINE_BYTES) {
          return state;
        }
      }
    }
    file.delete(context); // It holds an earlier, larger selection.
    state.putByteArray(BYTES, bytes);
    return state;
  }

  /** Restores, unless the group survived the configuration change and so is already current. */
  public static void restoreUnlessLive(
      Context context, SelectorGroup group, @Nullable Bundle state) {
    if (state != null && !resumeIfLive(context, group, state)) {
      restore(context, group, state, new Renaming());
    }
  }

  /**
   * Returns whether this same group instance saved the state, and so needs no restore. Its file
   * then passes to the new activity.
   */
  public static boolean resumeIfLive(Context context, SelectorGroup group, Bundle state) {
    StateFile file = StateFile.find(group);
    if (file == null || !file.id.equals(state.getString(ID))) {
      return false;
    }
    file.follow(context);
    return true;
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
    StateFile file = new StateFile(id);
    byte[] bytes = state.getByteArray(BYTES);
    try {
      bytes = renaming.applyTo(bytes != null ? bytes : file.read(context));
      StateFormat.read(bytes); // Validates apart from the restore, in which app code may throw.
    } catch (IOException | IllegalArgumentException e) {
      Log.w(TAG, "The saved answers are gone or damaged, so the screen starts afresh", e);
      return;
    }
    file.belongTo(group);
    group.restoreState(bytes);
  }

  /** Deletes the group's file, if it has one. */
  public static void discard(Context context, SelectorGroup group) {
    StateFile file = StateFile.find(group);
    if (file != null) {
      file.delete(context);
    }
  }

  /** Notes that the group's screen is in front again, so that its last bundle is out of date. */
  public static void onResumed(SelectorGroup group) {
    StateFile file = StateFile.find(group);
    if (file != null) {
      file.onResumed();
    }
  }

  /** Deletes the group's file, unless saved state that may still be restored refers to it. */
  public static void release(Context context, SelectorGroup group) {
    StateFile file = StateFile.find(group);
    if (file != null) {
      file.release(context);
    }
  }
}
