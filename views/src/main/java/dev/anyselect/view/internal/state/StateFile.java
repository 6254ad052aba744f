package dev.anyselect.view.internal.state;

import android.app.Activity;
import android.app.Application;
import android.content.Context;
import android.os.Bundle;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.internal.binding.ViewLifecycles;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The one owner of a group's state file. It knows whether the file exists, so a group that fits in
 * a bundle never touches the disk. It deletes the file once no bundle can refer to it.
 */
final class StateFile {
  private static final Map<SelectorGroup, StateFile> BY_GROUP =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Identifies the group across processes. It is also the file's name, so saves overwrite. */
  final String id;

  private final Set<Activity> followed = Collections.newSetFromMap(new WeakHashMap<>());
  private boolean exists;

  /** Whether a bundle that may still be restored names the file. */
  private boolean isInBundle;

  StateFile(String id) {
    this.id = id;
  }

  static @Nullable StateFile find(SelectorGroup group) {
    return BY_GROUP.get(group);
  }

  static StateFile of(SelectorGroup group) {
    StateFile file = find(group);
    if (file == null) {
      file = new StateFile(UUID.randomUUID().toString());
      file.belongTo(group);
    }
    return file;
  }

  void belongTo(SelectorGroup group) {
    BY_GROUP.put(group, this);
  }

  void write(Context context, byte[] bytes) throws IOException {
    StateFolder.write(context, id, bytes);
    exists = true;
    isInBundle = true;
    follow(context);
  }

  byte[] read(Context context) throws IOException {
    byte[] bytes = StateFolder.read(context, id);
    exists = true;
    follow(context);
    return bytes;
  }

  void delete(Context context) {
    if (exists) {
      exists = false;
      StateFolder.delete(context, id);
    }
  }

  /** Called when the screen is in front again, so that what it saved will not be restored. */
  void onResumed() {
    isInBundle = false;
  }

  /** Called when a fragment or a composable that saves the group goes away. */
  void release(Context context) {
    Activity activity = ViewLifecycles.activityOf(context);
    if (!isInBundle || (activity != null && activity.isFinishing())) {
      delete(context);
    }
  }

  /**
   * Deletes the file when the context's activity finishes. Whatever saved it may have left the
   * screen long before, with no callback to say that it will not return.
   */
  void follow(Context context) {
    Activity activity = ViewLifecycles.activityOf(context);
    if (exists && activity != null && followed.add(activity)) {
      activity.getApplication().registerActivityLifecycleCallbacks(new Follower(activity));
    }
  }

  private final class Follower implements Application.ActivityLifecycleCallbacks {
    private final Activity own;

    Follower(Activity own) {
      this.own = own;
    }

    @Override
    public void onActivityResumed(Activity activity) {
      if (activity.equals(own)) {
        onResumed();
      }
    }

    @Override
    public void onActivityDestroyed(Activity activity) {
      if (activity.equals(own)) {
        activity.getApplication().unregisterActivityLifecycleCallbacks(this);
        if (activity.isFinishing()) {
          delete(activity);
        }
      }
    }

    @Override
    public void onActivityCreated(Activity activity, @Nullable Bundle state) {}

    @Override
    public void onActivityStarted(Activity activity) {}

    @Override
    public void onActivityPaused(Activity activity) {}

    @Override
    public void onActivityStopped(Activity activity) {}

    @Override
    public void onActivitySaveInstanceState(Activity activity, Bundle state) {}
  }
}
