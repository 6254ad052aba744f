package dev.anyselect.view;

import android.view.View;
import android.view.ViewGroup;
import android.widget.AdapterView;
import android.widget.FrameLayout;
import android.widget.RadioGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which views in a tree are a {@link SelectorLayout}'s to look after. */
final class MemberTree {
  private MemberTree() {}

  /** Returns the layout that looks after the children of {@code parent}, or null. */
  static @Nullable SelectorLayout layoutOver(@Nullable View parent) {
    while (parent != null && !isBoundary(parent)) {
      parent = Peers.parentOf(parent);
    }
    return parent instanceof SelectorLayout layout ? layout : null;
  }

  /** Returns the layout that a view would be a member of, or null. */
  static @Nullable SelectorLayout layoutOf(View view) {
    return isMoreView(view) ? null : layoutOver(Peers.parentOf(view));
  }

  /** Adds the headers and would-be members at or below a view, in order. */
  static void collect(View view, List<View> found) {
    if (isMoreView(view)) {
      return;
    }
    if (view instanceof Selector
        || view instanceof SectionHeader
        || ButtonBinding.isCheckable(view)) {
      found.add(view);
    } else if (view instanceof ViewGroup parent && !isBoundary(view)) {
      for (int i = 0; i < parent.getChildCount(); i++) {
        collect(parent.getChildAt(i), found);
      }
    }
  }

  private static boolean isMoreView(View view) {
    return view.getParent() instanceof FlowLayout flow && view.equals(flow.getMoreView());
  }

  /** Whether what lies below a view is that view's business. Lists bind their own rows. */
  private static boolean isBoundary(View view) {
    return view instanceof SelectorLayout
        || view instanceof Selector
        || view instanceof AdapterView
        || view instanceof RadioGroup
        || (view instanceof androidx.core.view.ScrollingView && !(view instanceof FrameLayout));
  }
}
