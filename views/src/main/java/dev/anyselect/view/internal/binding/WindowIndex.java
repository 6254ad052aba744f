package dev.anyselect.view.internal.binding;

import android.content.Context;
import android.view.View;
import dev.anyselect.Section;
import dev.anyselect.view.R;
import java.util.HashMap;
import java.util.Map;

/**
 * The bound views of one window, by section. It lets views that share no parent find each other. It
 * hangs off the window's root view, and goes when that does.
 */
public final class WindowIndex {
  public final View root;
  public final WindowServices services;

  private final Map<Section, SectionViews> sections = new HashMap<>();

  private WindowIndex(View root, Context context) {
    this.root = root;
    this.services = new WindowServices(context);
  }

  public static WindowIndex of(View attached) {
    View root = attached.getRootView();
    WindowIndex index = (WindowIndex) root.getTag(R.id.anyselect_window);
    if (index == null) {
      // The root's own context may not lead to the activity that autofill serves.
      index = new WindowIndex(root, attached.getContext());
      root.setTag(R.id.anyselect_window, index);
    }
    return index;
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
