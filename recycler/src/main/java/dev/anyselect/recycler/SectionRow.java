package dev.anyselect.recycler;

import dev.anyselect.Section;
import java.util.Arrays;
import java.util.List;

/** The item of a row that shows a whole section. Rows compare their items by identity. */
final class SectionRow {
  final Section section;
  final SectionViewFactory factory;

  SectionRow(Section section, SectionViewFactory factory) {
    this.section = section;
    this.factory = factory;
  }

  /** Returns what a view may show of a section. The error is not in it, as typing changes that. */
  static List<?> stateOf(Section section) {
    return Arrays.asList(
        section.getLabel(),
        section.getHint(),
        section.isEnabled(),
        section.isReadOnly(),
        section.isApplicable());
  }
}
