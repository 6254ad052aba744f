package dev.anyselect.view;

import android.view.View;
import android.view.ViewGroup;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.Watcher;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps one selector in a parent for each option that a section shows. The parent holds it. */
final class Filler extends Watcher {
  private final ViewGroup parent;
  private final Section section;
  private SelectorFactory factory;
  private Map<String, Selector> views = new HashMap<>();
  private List<Option> shown = Collections.emptyList();

  private Filler(ViewGroup parent, Section section, SelectorFactory factory) {
    this.parent = parent;
    this.section = section;
    this.factory = factory;
  }

  /**
   * Returns the parent's filler for sections of this name, which replaces one for another group.
   */
  static Filler of(ViewGroup parent, Section section, SelectorFactory factory) {
    @SuppressWarnings("unchecked") // Only this method sets the tag.
    Map<String, Filler> fillers = (Map<String, Filler>) parent.getTag(R.id.anyselect_fillers);
    if (fillers == null) {
      fillers = new HashMap<>();
      parent.setTag(R.id.anyselect_fillers, fillers);
    }
    Filler filler = fillers.get(section.getName());
    if (filler == null || filler.section != section) {
      Filler old = filler;
      filler = new Filler(parent, section, factory);
      if (old != null) {
        old.stopWatching();
        filler.views = old.views;
      }
      filler.watch(section.getGroup());
      fillers.put(section.getName(), filler);
    }
    filler.factory = factory;
    return filler;
  }

  @Override
  protected void onRepaint(boolean restored) {
    sync();
  }

  @SuppressWarnings("ReferenceEquality") // getShown returns the same list until it changes.
  void sync() {
    if (shown == section.getShown()) {
      return;
    }
    shown = section.getShown();
    // All of the app's code runs before the parent is touched, so a failure leaves the old views.
    Map<String, Selector> next = new LinkedHashMap<>();
    for (Option option : shown) {
      Selector view = views.get(option.getKey());
      if (view == null) {
        view = create(option);
      }
      view.bind(option);
      factory.onBind(view, option);
      next.put(option.getKey(), view);
    }
    List<View> order = order(next.values());
    for (Map.Entry<String, Selector> old : views.entrySet()) {
      if (!next.containsKey(old.getKey())) {
        parent.removeView(old.getValue());
        old.getValue().unbind();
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
    return view;
  }

  /** Returns the children to be: ours where ours were, or last, and the others as they are. */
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

  /** Moves children by bringing them to the front, which unlike adding them again keeps focus. */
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
