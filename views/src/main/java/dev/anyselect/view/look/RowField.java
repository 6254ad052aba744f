package dev.anyselect.view.look;

import static android.view.ViewGroup.LayoutParams.MATCH_PARENT;
import static android.view.ViewGroup.LayoutParams.WRAP_CONTENT;

import android.text.InputType;
import android.text.TextUtils;
import android.view.Gravity;
import android.view.View;
import android.view.inputmethod.EditorInfo;
import android.widget.EditText;
import android.widget.FrameLayout;
import androidx.core.view.AccessibilityDelegateCompat;
import androidx.core.view.ViewCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Section;
import dev.anyselect.view.Selectors;
import org.jspecify.annotations.Nullable;

/** The text field under a row's label, as for "Other". It follows the row's option. */
final class RowField {
  private static final int MIN_HEIGHT_DP = 48;

  final EditText view;
  private final RowSelector row;
  private final @Nullable FieldFocus focus;

  RowField(RowSelector row) {
    this.row = row;
    view = new EditText(row.getContext());
    view.setSingleLine();
    view.setInputType(InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_FLAG_CAP_SENTENCES);
    view.setImeOptions(EditorInfo.IME_ACTION_DONE);
    view.setTextAlignment(View.TEXT_ALIGNMENT_VIEW_START);
    view.setMinimumHeight(row.painter.brush.dp(MIN_HEIGHT_DP));
    view.setLayoutParams(new FrameLayout.LayoutParams(MATCH_PARENT, WRAP_CONTENT, Gravity.BOTTOM));
    ViewCompat.setAccessibilityDelegate(view, new NamedAfterRow());
    focus = FieldFocus.install(view);
  }

  boolean isShown() {
    return view.getVisibility() == View.VISIBLE;
  }

  /** Shows the field with this hint, or hides it if that is null. */
  void setHint(@Nullable CharSequence hint) {
    view.setHint(hint);
    view.setVisibility(hint == null ? View.GONE : View.VISIBLE);
    update();
  }

  /** Puts the field's text in line with the label, which starts this far inside the padding. */
  void indent(int start) {
    FrameLayout.LayoutParams params = (FrameLayout.LayoutParams) view.getLayoutParams();
    int margin = Math.max(0, start - view.getPaddingStart());
    params.setMargins(row.isRtl() ? 0 : margin, 0, row.isRtl() ? margin : 0, 0);
  }

  void update() {
    Option option = isShown() ? row.getOption() : null;
    if (option == null) {
      Selectors.unbindText(view);
    } else {
      Selectors.bindText(view, option);
    }
    if (focus != null) {
      focus.setOption(option);
    }
    CharSequence error = option == null ? null : errorOf(option);
    if (!TextUtils.equals(error, view.getError())) {
      view.setError(error);
    }
  }

  /** The section's error belongs to the field if it is about the text that is missing here. */
  private static @Nullable CharSequence errorOf(Option option) {
    Section section = option.getSection();
    boolean isAboutThisText =
        section.getError() != null
            && section.getProblem() instanceof Reason.TextMissing missing
            && option.equals(missing.getOption());
    return isAboutThisText ? section.getError() : null;
  }

  /** "Please say" alone would not tell a screen reader's user what to say. */
  private final class NamedAfterRow extends AccessibilityDelegateCompat {
    @Override
    public void onInitializeAccessibilityNodeInfo(View host, AccessibilityNodeInfoCompat node) {
      super.onInitializeAccessibilityNodeInfo(host, node);
      CharSequence name = Titles.join(row.getText(), view.getHint() == null ? "" : view.getHint());
      node.setHintText(name);
      if (view.length() == 0) {
        node.setText(name); // An empty field gives its hint as its text.
      }
    }
  }
}
