package dev.anyselect.view.look;

import dev.anyselect.view.R;

/** What sets each look's defaults apart. The names are those of Material 3's type scale. */
enum Kind {
  CHIP(
      R.style.Widget_AnySelect_Chip,
      R.style.TextAppearance_AnySelect_Label,
      "LabelLarge",
      "LabelSmall"),
  SEGMENT(
      R.style.Widget_AnySelect_Segment,
      R.style.TextAppearance_AnySelect_Label,
      "LabelLarge",
      "LabelSmall"),
  ROW(
      R.style.Widget_AnySelect_Row,
      R.style.TextAppearance_AnySelect_Body,
      "BodyMedium",
      "BodySmall"),
  TILE(
      R.style.Widget_AnySelect_Tile,
      R.style.TextAppearance_AnySelect_Body,
      "TitleMedium",
      "BodyMedium"),
  PRESET(
      R.style.Widget_AnySelect_Preset,
      R.style.TextAppearance_AnySelect_Value,
      "HeadlineMedium",
      "BodyMedium");

  final int style;
  final int appearance;
  final String titleType;
  final String subtitleType;

  Kind(int style, int appearance, String titleType, String subtitleType) {
    this.style = style;
    this.appearance = appearance;
    this.titleType = titleType;
    this.subtitleType = subtitleType;
  }

  /** Whether it is a small button, whose text lies on its fill. */
  boolean isButton() {
    return this == CHIP || this == SEGMENT;
  }
}
