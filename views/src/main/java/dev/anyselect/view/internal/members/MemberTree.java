package dev.anyselect.view.internal.members;

import android.view.View;
import android.view.ViewGroup;
import android.widget.RadioGroup;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.HeaderBinding;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.button.CheckableParent;
import dev.anyselect.view.internal.button.PlainButtons;
import dev.anyselect.view.internal.flow.FlowOverflow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the views below a layout that can be its members, in order. A layout gets no callback when
 * a deeper descendant is added or removed, so this compares each container with its last snapshot.
 */
final class MemberTree {
  private final ViewGroup layout;
  private final List<ViewGroup> containers = new ArrayList<>();
  private final List<View[]> contents = new ArrayList<>();

  /**
   * Removed children. {@code removeViews} calls {@code onViewRemoved} while they are still
   * children.
   */
  private final Set<View> removed = Collections.newSetFromMap(new WeakHashMap<>());

  private boolean changed;

  MemberTree(ViewGroup layout) {
    this.layout = layout;
  }

  /** Returns the members of the layout that manages the children of {@code parent}, or null. */
  static @Nullable Members over(@Nullable View parent) {
    while (parent != null && !isBoundary(parent)) {
      parent = ViewTree.parentOf(parent);
    }
    return parent == null ? null : Members.of(parent);
  }

  /** Returns the headers, selectors, plain buttons and bound views at or below a view. */
  static List<View> viewsIn(View root) {
    List<View> found = new ArrayList<>();
    collect(root, found, new ArrayList<>());
    return found;
  }

  /** Whether a view contains another accessibility collection. */
  static boolean holdsCollection(ViewGroup parent) {
    for (int i = 0; i < parent.getChildCount(); i++) {
      if (parent.getChildAt(i) instanceof ViewGroup child
          && (isCollection(child) || CheckableParent.of(child) != null || holdsCollection(child))) {
        return true;
      }
    }
    return false;
  }

  void onChildAdded(View child) {
    removed.remove(child);
    changed = true;
  }

  void onChildRemoved(View child) {
    removed.add(child);
    changed = true;
  }

  void invalidate() {
    changed = true;
  }

  boolean hasChanged() {
    for (int i = 0; i < containers.size() && !changed; i++) {
      ViewGroup container = containers.get(i);
      View[] children = contents.get(i);
      changed = container.getChildCount() != children.length;
      for (int j = 0; j < children.length && !changed; j++) {
        changed = !children[j].equals(container.getChildAt(j));
      }
    }
    return changed;
  }

  /** Returns what {@link #viewsIn} finds below the layout. */
  List<View> peek() {
    return collectChildren(new ArrayList<>());
  }

  /** Like {@link #peek}, but also takes the snapshot that {@link #hasChanged} compares with. */
  List<View> walk() {
    containers.clear();
    contents.clear();
    List<View> found = collectChildren(containers);
    for (ViewGroup container : containers) {
      View[] children = new View[container.getChildCount()];
      for (int i = 0; i < children.length; i++) {
        children[i] = container.getChildAt(i);
      }
      contents.add(children);
    }
    changed = false;
    return found;
  }

  private List<View> collectChildren(List<ViewGroup> passed) {
    List<View> found = new ArrayList<>();
    for (int i = 0; i < layout.getChildCount(); i++) {
      View child = layout.getChildAt(i);
      if (child != null && !removed.contains(child)) {
        collect(child, found, passed);
      }
    }
    return found;
  }

  private static void collect(View view, List<View> found, List<ViewGroup> passed) {
    if (FlowOverflow.isMoreView(view)) {
      return;
    }
    if (PlainButtons.isPlainButton(view)
        || Binding.of(view) != null
        || HeaderBinding.of(view) != null) {
      found.add(view);
    } else if (view instanceof ViewGroup parent && !isBoundary(view)) {
      passed.add(parent);
      for (int i = 0; i < parent.getChildCount(); i++) {
        collect(parent.getChildAt(i), found, passed);
      }
    }
  }

  /** Whether a view manages its own descendants, so that the search stops at it. */
  private static boolean isBoundary(View view) {
    return Binding.of(view) != null || isCollection(view);
  }

  private static boolean isCollection(View view) {
    return Members.of(view) != null || view instanceof RadioGroup || ViewTree.isList(view);
  }
}
