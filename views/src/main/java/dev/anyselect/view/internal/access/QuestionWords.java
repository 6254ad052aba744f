package dev.anyselect.view.internal.access;

import android.content.Context;
import android.text.TextUtils;
import android.view.View;
import androidx.annotation.RestrictTo;
import dev.anyselect.Section;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.binding.ViewTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a screen reader must say once for each question, in Views and in Compose. */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class QuestionWords {
  private QuestionWords() {}

  /** Returns the section's label, "Required", its hint and its error, as far as it has them. */
  public static List<CharSequence> of(Context context, Section section) {
    CharSequence required =
        section.isRequired() ? context.getText(R.string.anyselect_required) : null;
    List<CharSequence> parts = new ArrayList<>();
    for (CharSequence part :
        Arrays.asList(section.getLabel(), required, section.getHint(), section.getError())) {
      if (part != null && part.length() > 0) {
        parts.add(part);
      }
    }
    return parts;
  }

  /**
   * Whether the section's header, or another view with exactly this text, says it in the window.
   */
  public static boolean isShown(CharSequence part, Section section, View inWindow) {
    ArrayList<View> found = new ArrayList<>();
    inWindow
        .getRootView()
        .findViewsWithText(
            found, part, View.FIND_VIEWS_WITH_TEXT | View.FIND_VIEWS_WITH_CONTENT_DESCRIPTION);
    for (View view : found) {
      Object headerOf = view.getTag(R.id.anyselect_header_of);
      boolean says =
          headerOf != null
              ? section.equals(headerOf)
              : TextUtils.equals(part, ViewTree.textOf(view));
      if (says && view.isImportantForAccessibility()) {
        return true;
      }
    }
    return false;
  }
}
