package dev.anyselect.recycler;

import android.view.View;
import android.view.ViewGroup;
import dev.anyselect.Section;

/**
 * Creates one view for all of a section, in place of a row for each option. Use it for wrapping
 * chips, a row of segments, or a note or field of your own. See {@link
 * FormAdapter#setSectionViews}.
 */
public interface SectionViewFactory {
  /** Creates a view for {@code parent}, without adding it. */
  View create(ViewGroup parent);

  /**
   * Makes a new or recycled view show a section. To show its options, call {@code Selectors.fill},
   * which also follows later changes.
   *
   * <p>It is called again when the section's label or hint changes, and when the section becomes or
   * stops being enabled, read-only or applicable.
   */
  void onBind(View view, Section section);
}
