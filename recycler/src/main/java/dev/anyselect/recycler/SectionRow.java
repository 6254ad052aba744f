package dev.anyselect.recycler;

import dev.anyselect.Section;

/** The item of a row that shows a whole section. Rows compare their items by identity. */
final class SectionRow {
  final Section section;
  final SectionViewFactory factory;

  SectionRow(Section section, SectionViewFactory factory) {
    this.section = section;
    this.factory = factory;
  }
}
