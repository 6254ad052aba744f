package dev.anyselect.view.internal.members;

import android.widget.LinearLayout;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat.CollectionInfoCompat;
import dev.anyselect.Section;
import dev.anyselect.view.internal.binding.SectionViews;
import java.util.List;

/** What a screen reader learns from a layout's own node. */
public final class LayoutNode {
  private LayoutNode() {}

  /** Makes the node a collection, if the layout holds one whole section and nothing else does. */
  public static void describe(
      LinearLayout layout, Members members, LayoutGroup group, AccessibilityNodeInfoCompat node) {
    List<Member> all = members.all();
    Section section = members.onlySection();
    SectionViews views = all.isEmpty() ? null : all.get(0).binding.sectionViews();
    if (section == null || views == null || group.isHosted()) {
      return;
    }
    boolean across = layout.getOrientation() == LinearLayout.HORIZONTAL;
    node.setCollectionInfo(
        CollectionInfoCompat.obtain(
            across ? 1 : views.count(),
            across ? views.count() : 1,
            // TalkBack passes over a flat collection that holds another.
            /* hierarchical= */ MemberTree.holdsCollection(layout),
            section.getMode().isSingle()
                ? CollectionInfoCompat.SELECTION_MODE_SINGLE
                : CollectionInfoCompat.SELECTION_MODE_MULTIPLE));
  }
}
