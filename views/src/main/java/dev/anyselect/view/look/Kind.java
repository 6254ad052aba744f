package dev.anyselect.view.look;

import dev.anyselect.view.R;

/** The default style of each built-in selector, and its steps in Material 3's type scale. */
enum Kind {
  CHIP(R.style.Widget_AnySelect_Chip, "LabelLarge", "LabelSmall"),
  SEGMENT(R.style.Widget_AnySelect_Segment, "LabelLarge", "LabelSmall"),
  ROW(R.style.Widget_AnySelect_Row, "BodyMedium", "BodySmall"),
  TILE(R.style.Widget_AnySelect_Tile, "TitleMedium", "BodyMedium"),
  PRESET(R.style.Widget_AnySelect_Preset, "HeadlineMedium", "BodyMedium");

  final int style;
  final String titleType;
  final String subtitleType;

  Kind(int style, String titleType, String subtitleType) {
    this.style = style;
    this.titleType = titleType;
    this.subtitleType = subtitleType;
  }

  /** Returns the text appearance that the default style sets. */
  int appearance() {
    return this == PRESET
        ? R.style.TextAppearance_AnySelect_Value
        : isButton()
            ? R.style.TextAppearance_AnySelect_Label
            : R.style.TextAppearance_AnySelect_Body;
  }

  /** Whether this is a small button, with its text drawn over its fill colour. */
  boolean isButton() {
    return this == CHIP || this == SEGMENT;
  }
}
