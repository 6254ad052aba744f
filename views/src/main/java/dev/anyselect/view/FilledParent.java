package dev.anyselect.view;

import android.view.View;
import android.view.ViewGroup;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.view.internal.binding.ViewLifecycles;
import dev.anyselect.view.internal.binding.ViewWatcher;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Implements {@link Selectors#fill}: keeps one child selector for each option that a section shows.
 * It is stored in a tag on the parent.
 */
final class FilledParent extends ViewWatcher {
  private final ViewGroup parent;
  private Section section;
  private SelectorFactory factory;
  private Map<String, Selector> views = new HashMap<>();
  private List<Option> shown = Collections.emptyList();
  private boolean stale;

  private FilledParent(ViewGroup parent, Section section, SelectorFactory factory) {
    super(parent);
    this.parent = parent;
    this.section = section;
    this.factory = factory;
  }

  /** Returns the parent's instance, set to watch this section. Views change on the next sync. */
  static FilledParent of(ViewGroup parent, Section section, SelectorFactory factory) {
    FilledParent filled = (FilledParent) parent.getTag(R.id.anyselect_filled);
    if (filled == null) {
      filled = new FilledParent(parent, section, factory);
      parent.setTag(R.id.anyselect_filled, filled);
    }
    filled.section = section;
    filled.factory = factory;
    filled.watch(section);
    return filled;
  }

  @Override
  protected void onRepaint(boolean restored) {
    if (!ViewLifecycles.isHostDestroyed(parent)) {
      sync();
    } else {
      stale = true;
    }
  }

  @Override
  protected void onAttached() {
    if (stale) {
      stale = false;
      sync();
    }
  }

  @SuppressWarnings("ReferenceEquality") // getShown returns the same list until it changes.
  void sync() {
    if (shown == section.getShown()) {
      return;
    }
    shown = section.getShown();
    // Run the factory before changing the parent, so that an exception leaves the old views.
    Map<String, Selector> next = new LinkedHashMap<>();
    for (Option option : shown) {
      Selector known = views.get(option.getKey());
      Selector view = known != null ? known : create(option);
      view.binding.bindAndFill(option, () -> factory.onBind(view, option));
      next.put(option.getKey(), view);
    }
    List<View> order = order(next.values());
    for (Map.Entry<String, Selector> old : views.entrySet()) {
      if (!next.containsKey(old.getKey())) {
        remove(old.getValue());
      }
    }
    views = next;
    arrange(order);
  }

  private Selector create(Option option) {
    Selector view = factory.create(parent);
    if (view == null || view.getParent() != null) {
      throw new IllegalStateException(
          "The factory must return a new selector with no parent for '"
              + option
              + "'. Inflate with attachToRoot false.");
    }
    view.binding.keepLookWhenRemoved();
    return view;
  }

  /** Defers unbinding while a layout transition fades the view out, so it keeps its appearance. */
  private void remove(Selector view) {
    parent.removeView(view);
    if (view.isAttachedToWindow()) {
      view.addOnAttachStateChangeListener(
          new View.OnAttachStateChangeListener() {
            @Override
            public void onViewAttachedToWindow(View source) {}

            @Override
            public void onViewDetachedFromWindow(View source) {
              view.removeOnAttachStateChangeListener(this);
              view.unbind();
            }
          });
    } else {
      view.unbind();
    }
  }

  /** Returns the new child order. The selectors go where the old ones were, or else last. */
  private List<View> order(Collection<Selector> ours) {
    Set<View> old = new HashSet<>(views.values());
    List<View> order = new ArrayList<>();
    int start = -1;
    for (int i = 0; i < parent.getChildCount(); i++) {
      if (!old.contains(parent.getChildAt(i))) {
        order.add(parent.getChildAt(i));
      } else if (start < 0) {
        start = order.size();
      }
    }
    order.addAll(start < 0 ? order.size() : start, ours);
    return order;
  }

  /** Reorders with {@code bringChildToFront}, which keeps focus, unlike removing and adding. */
  private void arrange(List<View> order) {
    boolean inPlace = true;
    for (int i = 0; i < order.size(); i++) {
      View view = order.get(i);
      if (view.getParent() == null) {
        parent.addView(view, inPlace ? i : -1);
      } else if (!inPlace || !view.equals(parent.getChildAt(i))) {
        inPlace = false;
        parent.bringChildToFront(view);
      }
    }
  }
}
