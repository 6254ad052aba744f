package com.example.consumer;

import android.app.Activity;
import android.os.Bundle;
import androidx.lifecycle.Lifecycle;
import androidx.lifecycle.LifecycleRegistry;
import androidx.savedstate.SavedStateRegistry;
import androidx.savedstate.SavedStateRegistryController;
import androidx.savedstate.SavedStateRegistryOwner;

/** An activity of an app with no library but ours, and so with the oldest AndroidX. */
abstract class Screen extends Activity implements SavedStateRegistryOwner {
  private final LifecycleRegistry lifecycle = new LifecycleRegistry(this);
  private final SavedStateRegistryController savedState = SavedStateRegistryController.create(this);

  @Override
  public Lifecycle getLifecycle() {
    return lifecycle;
  }

  @Override
  public SavedStateRegistry getSavedStateRegistry() {
    return savedState.getSavedStateRegistry();
  }

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    savedState.performRestore(state);
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    savedState.performSave(state);
  }
}
