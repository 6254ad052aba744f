package dev.anyselect.view;

import android.content.res.Resources;
import android.os.Build;
import android.text.TextUtils;
import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityEvent;
import android.widget.CheckBox;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import android.widget.TextView;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat.CollectionItemInfoCompat;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Section;
import org.jspecify.annotations.Nullable;

/** What a screen reader learns about a bound view. */
final class Speech {
  /** {@code AccessibilityEvent.CONTENT_CHANGE_TYPE_CHECKED}, from API 36. */
  private static final int CHANGE_TYPE_CHECKED = 0x2000;

  private Speech() {}

  static String role(boolean single) {
    return single ? RadioButton.class.getName() : CheckBox.class.getName();
  }

  /** Makes a selector's node what a platform button's is, then adds what its option knows. */
  static void describe(Selector selector, AccessibilityNodeInfoCompat node) {
    SelectorBinding binding = selector.binding;
    Roster roster = binding.roster();
    node.setCheckable(true);
    node.setChecked(selector.isChecked());
    if (selector.getDrawnText().length() > 0) {
      node.setText(selector.getDrawnText());
    }
    if (selector.isPartial()) {
      node.setStateDescription(selector.getResources().getText(R.string.anyselect_partial));
    } else if (roster != null && node.getStateDescription() == null) {
      node.setStateDescription(roster.stateWord(binding.isSingle(), selector.isChecked()));
    }
    Option option = binding.option();
    if (option != null) {
      describe(binding, option, node);
    }
  }

  /** Adds the option's state, place, question and error to its node. */
  static void describe(Binding binding, Option option, AccessibilityNodeInfoCompat node) {
    Section section = option.getSection();
    Resources resources = binding.view.getResources();
    if (!option.isAvailable()) {
      CharSequence unavailable = resources.getText(R.string.anyselect_unavailable);
      node.setStateDescription(join(node.getStateDescription(), unavailable));
    }
    if (section.getError() != null) {
      node.setContentInvalid(true);
      node.setError(section.getError());
    }
    CharSequence hint = section.getLabel();
    Peers peers = binding.peers();
    int index = peers == null ? -1 : peers.indexOf(option);
    if (peers != null && index >= 0) {
      SelectorLayout collection = binding.owner == null ? null : binding.owner.collection();
      boolean across = collection != null && collection.getOrientation() == LinearLayout.HORIZONTAL;
      // A list has filled this in with the row's place among all its rows, which must stand.
      if (node.getCollectionItemInfo() == null) {
        node.setCollectionItemInfo(
            CollectionItemInfoCompat.obtain(
                across ? 0 : index, 1, across ? index : 0, 1, false, option.isSelected()));
      }
      // Item info is read out only below a matching collection, which scattered options lack.
      if (collection == null && peers.count() > 1) {
        hint =
            join(hint, resources.getString(R.string.anyselect_position, index + 1, peers.count()));
      }
    }
    if (hint != null) {
      node.setHintText(join(node.getHintText(), hint));
    }
  }

  /** Sends the events that the platform's buttons send when they are checked or unchecked. */
  static void notifyStateChanged(Binding binding, boolean checkedChanged) {
    Roster roster = binding.roster();
    View view = binding.view;
    if (roster != null && roster.isAccessibilityOn() && view.getParent() != null) {
      // Events through the parent are merged across the window. A state's own event never is.
      if (Build.VERSION.SDK_INT < 30) {
        view.getParent()
            .notifySubtreeAccessibilityStateChanged(
                view, view, AccessibilityEvent.CONTENT_CHANGE_TYPE_UNDEFINED);
        return;
      } else if (checkedChanged && Build.VERSION.SDK_INT >= 36) {
        view.getParent().notifySubtreeAccessibilityStateChanged(view, view, CHANGE_TYPE_CHECKED);
      }
      AccessibilityEvent event =
          new AccessibilityEvent(AccessibilityEvent.TYPE_WINDOW_CONTENT_CHANGED);
      event.setContentChangeTypes(AccessibilityEvent.CONTENT_CHANGE_TYPE_STATE_DESCRIPTION);
      view.sendAccessibilityEventUnchecked(event);
    }
  }

  static void announce(View view, Reason reason) {
    view.announceForAccessibility(Messages.describe(view.getContext(), reason));
  }

  /** Returns all the words in and below a view. */
  static CharSequence textOf(View view) {
    CharSequence text = view.getContentDescription();
    if (!TextUtils.isEmpty(text)) {
      return text;
    } else if (view instanceof TextView textView) {
      return textView.getText();
    }
    text = view instanceof Selector selector ? selector.getDrawnText() : "";
    for (int i = 0; view instanceof ViewGroup group && i < group.getChildCount(); i++) {
      View child = group.getChildAt(i);
      if (child.getVisibility() == View.VISIBLE && !child.isFocusable()) {
        text = join(text, textOf(child));
      }
    }
    return text;
  }

  private static CharSequence join(@Nullable CharSequence first, CharSequence second) {
    if (first == null || first.length() == 0) {
      return second;
    }
    return second.length() == 0 ? first : first + ", " + second;
  }
}
