package dev.anyselect.view.internal.access;

import android.view.View;
import android.view.ViewParent;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.LinearLayout;
import androidx.core.view.OneShotPreDrawListener;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat.CollectionItemInfoCompat;
import dev.anyselect.Option;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.SectionViews;
import dev.anyselect.view.internal.binding.ViewTree;
import org.jspecify.annotations.Nullable;

/**
 * Gives an option exactly one position: its place in its section.
 *
 * <p>TalkBack takes the nearest collection above a node, and reads the item info of the node or of
 * the row around it. That is right only when the collection is a layout with this section alone.
 * Anywhere else the item info must give none, and the place goes in the node's tooltip. That is the
 * one property that every version of TalkBack reads after the name and the children.
 */
public final class OptionPosition {
  /** An index that TalkBack does not read out. */
  private static final int UNSPOKEN = -1;

  private OptionPosition() {}

  static void describe(Binding binding, Option option, AccessibilityNodeInfoCompat node) {
    CharSequence position = setItemInfo(binding, option, node);
    if (position.length() > 0) {
      node.setTooltipText(ViewTree.join(node.getTooltipText(), position));
    }
  }

  /** Sets the node's item info, and returns the position if that cannot give it. */
  private static CharSequence setItemInfo(
      Binding binding, Option option, AccessibilityNodeInfoCompat node) {
    SectionViews views = binding.sectionViews();
    int index = views == null ? -1 : views.indexOf(option);
    if (views == null || index < 0) {
      return "";
    }
    View collection = collectionOver(binding.view);
    if (isSectionsOwn(binding, collection)) {
      boolean across =
          collection instanceof LinearLayout layout
              && layout.getOrientation() == LinearLayout.HORIZONTAL;
      node.setCollectionItemInfo(item(across ? 0 : index, across ? index : 0, option));
      return "";
    } else if (collection == null) {
      node.setCollectionItemInfo(item(index, 0, option));
    } else if (option.getSection().isKeepMissingAnswers()) {
      return ""; // The section counts only the loaded rows, so its position would mislead.
    } else if (views.count() > 1) {
      boolean isRow = collection.equals(binding.view.getParentForAccessibility());
      node.setCollectionItemInfo(isRow ? null : item(UNSPOKEN, UNSPOKEN, option));
    }
    return views.count() > 1
        ? binding
            .view
            .getResources()
            .getString(R.string.anyselect_position, index + 1, views.count())
        : "";
  }

  /** Replaces the item info that a view has written itself after {@link #describe}. */
  public static void reassert(Binding binding, AccessibilityNodeInfoCompat node) {
    Option option = binding.option();
    if (option != null) {
      setItemInfo(binding, option, node);
    }
  }

  private static boolean isSectionsOwn(Binding binding, @Nullable View collection) {
    Binding.Owner owner = binding.owner();
    return owner != null && collection != null && owner.isCollection(collection);
  }

  private static CollectionItemInfoCompat item(int row, int column, Option option) {
    return CollectionItemInfoCompat.obtain(row, 1, column, 1, false, option.isSelected());
  }

  private static @Nullable View collectionOver(View view) {
    ViewParent parent = view.getParentForAccessibility();
    while (parent instanceof View ancestor) {
      if (isCollection(ancestor)) {
        return ancestor;
      }
      parent = ancestor.getParentForAccessibility();
    }
    return null;
  }

  /** Creating a parent's node visits each child, so the result is cached for one frame. */
  private static boolean isCollection(View view) {
    if (view.getTag(R.id.anyselect_is_collection) instanceof Boolean known) {
      return known;
    }
    AccessibilityNodeInfo node = view.createAccessibilityNodeInfo();
    boolean collection =
        ViewTree.isList(view) || (node != null && node.getCollectionInfo() != null);
    view.setTag(R.id.anyselect_is_collection, collection);
    OneShotPreDrawListener.add(
        view.getRootView(), () -> view.setTag(R.id.anyselect_is_collection, null));
    return collection;
  }
}
