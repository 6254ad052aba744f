package dev.anyselect.view.look;

import dev.anyselect.view.R;

/** What sets each look's defaults apart. The names are those of Material 3's type scale. */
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

  /** Returns the text appearance that its style names. */
  int appearance() {
    return this == PRESET
        ? R.style.TextAppearance_AnySelect_Value
        : isButton()
            ? R.style.TextAppearance_AnySelect_Label
            : R.style.TextAppearance_AnySelect_Body;
  }

  /** Whether it is a small button, whose text lies on its fill. */
  boolean isButton() {
    return this == CHIP || this == SEGMENT;
  }
}
