package dev.anyselect.view.internal.access;

import android.content.Context;
import android.os.Build;
import android.text.TextUtils;
import android.view.View;
import android.widget.CheckBox;
import android.widget.RadioButton;
import androidx.annotation.RestrictTo;
import androidx.annotation.StringRes;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat.AccessibilityActionCompat;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.SectionViews;
import dev.anyselect.view.internal.binding.ViewTree;
import java.util.List;

/** What a screen reader learns from the node of a bound view. */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class OptionNode {
  private OptionNode() {}

  public static String role(boolean single) {
    return single ? RadioButton.class.getName() : CheckBox.class.getName();
  }

  /** Makes a node what a platform button's is, for a view that is no such button. */
  public static void describeState(
      View view,
      boolean single,
      boolean checked,
      boolean partial,
      AccessibilityNodeInfoCompat node) {
    node.setCheckable(true);
    node.setChecked(checked);
    if (partial) {
      node.setStateDescription(view.getResources().getText(R.string.anyselect_partial));
      Api36.setPartlyChecked(node.unwrap());
    } else if (Build.VERSION.SDK_INT >= 30 && !hasOwnStateWord(view, single, checked, node)) {
      node.setStateDescription(StateWords.of(view.getContext(), single, checked));
    }
  }

  /**
   * The word of the other kind of button does not count: a chip is a checkbox even in a single
   * choice.
   */
  private static boolean hasOwnStateWord(
      View view, boolean single, boolean checked, AccessibilityNodeInfoCompat node) {
    CharSequence word = node.getStateDescription();
    return word != null
        && !TextUtils.equals(word, StateWords.of(view.getContext(), !single, checked));
  }

  /** Adds the option's availability and position to its node, and the question if need be. */
  public static void describe(Binding binding, Option option, AccessibilityNodeInfoCompat node) {
    Section section = option.getSection();
    Context context = binding.view.getContext();
    if (!option.isAvailable()) {
      addToState(R.string.anyselect_unavailable, option, context, node);
    }
    if (section.isReadOnly()) {
      addToState(R.string.anyselect_read_only, option, context, node);
      node.setClickable(false);
      node.setScreenReaderFocusable(true); // A card is one stop only while it is clickable.
      node.removeAction(AccessibilityActionCompat.ACTION_CLICK);
    }
    if (isSelectedByClick(option) && node.isClickable()) {
      labelClick(context.getText(R.string.anyselect_select), node);
    }
    OptionPosition.describe(binding, option, node);
    CharSequence hint = questionFor(binding, option);
    if (hint.length() > 0) {
      node.setHintText(ViewTree.join(node.getHintText(), hint));
    }
  }

  /** Whether a click can only select the option, so a screen reader should not say "toggle". */
  public static boolean isSelectedByClick(Option option) {
    ChoiceMode mode = option.getSection().getMode();
    return mode.isSingle() && (!option.isSelected() || mode.equals(ChoiceMode.single()));
  }

  /** Labels the node's click action, unless the app has. */
  private static void labelClick(CharSequence label, AccessibilityNodeInfoCompat node) {
    List<AccessibilityActionCompat> actions = node.getActionList();
    int index = actions.indexOf(AccessibilityActionCompat.ACTION_CLICK);
    if (index >= 0 && actions.get(index).getLabel() == null) {
      node.addAction(
          new AccessibilityActionCompat(AccessibilityNodeInfoCompat.ACTION_CLICK, label));
    }
  }

  /** The first option says whatever part of the question no view on screen does. */
  private static CharSequence questionFor(Binding binding, Option option) {
    SectionViews views = binding.sectionViews();
    if (views == null || views.indexOf(option) != 0) {
      return "";
    }
    CharSequence words = "";
    for (CharSequence part : QuestionWords.of(binding.view.getContext(), option.getSection())) {
      if (!QuestionWords.isShown(part, option.getSection(), binding.view)) {
        words = ViewTree.join(words, part);
      }
    }
    return words;
  }

  /** A state description is spoken in place of "checked", so it has to say that too. */
  private static void addToState(
      @StringRes int words, Option option, Context context, AccessibilityNodeInfoCompat node) {
    CharSequence state = node.getStateDescription();
    if (state == null) {
      state = StateWords.of(context, option.getSection().getMode().isSingle(), option.isSelected());
    }
    node.setStateDescription(ViewTree.join(state, context.getText(words)));
  }
}
