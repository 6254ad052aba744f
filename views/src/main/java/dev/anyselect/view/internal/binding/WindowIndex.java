package dev.anyselect.view.internal.binding;

import android.content.Context;
import android.os.Build;
import android.view.View;
import android.view.ViewTreeObserver;
import android.view.accessibility.AccessibilityManager;
import android.view.autofill.AutofillManager;
import androidx.core.view.ViewCompat;
import dev.anyselect.Section;
import dev.anyselect.view.R;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The bound views of one window, by section. It lets views that share no parent find each other. It
 * is a tag on the window's root view until the last of them is detached, because the next activity
 * may reuse that view.
 */
public final class WindowIndex implements ViewTreeObserver.OnPreDrawListener {
  public final View root;

  private final @Nullable AccessibilityManager accessibility;
  private final @Nullable Object autofill;
  private final Map<Section, SectionViews> sections = new HashMap<>();
  private final Set<Binding> watched = new LinkedHashSet<>();

  /** A copy of {@link #watched} to loop over, or null once that has changed. */
  private Binding @Nullable [] watchedCopy;

  private ViewCompat.@Nullable OnUnhandledKeyEventListenerCompat keys;
  private int bindings;

  private WindowIndex(View root, Context context) {
    this.root = root;
    accessibility = context.getSystemService(AccessibilityManager.class);
    autofill = Build.VERSION.SDK_INT >= 26 ? context.getSystemService(AutofillManager.class) : null;
  }

  static WindowIndex enter(View attached) {
    View root = attached.getRootView();
    WindowIndex index = (WindowIndex) root.getTag(R.id.anyselect_window);
    if (index == null) {
      // The root's own context may not lead to the activity that autofill serves.
      index = new WindowIndex(root, attached.getContext());
      root.setTag(R.id.anyselect_window, index);
    }
    index.bindings++;
    return index;
  }

  void exit(Binding binding) {
    watched.remove(binding);
    watchedCopy = null;
    if (--bindings == 0) {
      root.setTag(R.id.anyselect_window, null);
      if (keys != null) {
        root.getViewTreeObserver().removeOnPreDrawListener(this);
        ViewCompat.removeOnUnhandledKeyEventListener(root, keys);
      }
    }
  }

  /** Has a binding checked before each frame. All share one listener for that, and one for keys. */
  public void watch(Binding binding, ViewCompat.OnUnhandledKeyEventListenerCompat listener) {
    watched.add(binding);
    watchedCopy = null;
    if (keys == null) {
      keys = listener;
      root.getViewTreeObserver().addOnPreDrawListener(this);
      ViewCompat.addOnUnhandledKeyEventListener(root, listener);
    }
  }

  @Override
  public boolean onPreDraw() {
    if (watchedCopy == null) {
      watchedCopy = watched.toArray(new Binding[0]);
    }
    for (Binding binding : watchedCopy) {
      if (binding.window() == this) {
        binding.onPreDraw();
      }
    }
    return true;
  }

  public boolean isAccessibilityOn() {
    return accessibility != null && accessibility.isEnabled();
  }

  public void notifyAutofill(View view) {
    if (Build.VERSION.SDK_INT >= 26 && autofill != null) {
      ((AutofillManager) autofill).notifyValueChanged(view);
    }
  }

  SectionViews join(Section section, Binding binding) {
    SectionViews views = sections.get(section);
    if (views == null) {
      views = new SectionViews(section, root);
      sections.put(section, views);
    }
    views.add(binding);
    return views;
  }

  void leave(SectionViews views, Binding binding) {
    views.remove(binding);
    if (views.all().isEmpty()) {
      sections.remove(views.section);
    }
  }
}
