<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- Theme attributes. Each names the default style of one view. -->
    <attr name="selectorStyle" format="reference" />
    <attr name="selectorChipStyle" format="reference" />
    <attr name="selectorSegmentStyle" format="reference" />
    <attr name="selectorRowStyle" format="reference" />
    <attr name="selectorTileStyle" format="reference" />
    <attr name="selectorPresetStyle" format="reference" />
    <attr name="selectorHeaderStyle" format="reference" />
    <attr name="selectorLayoutStyle" format="reference" />
    <attr name="flowLayoutStyle" format="reference" />

    <!-- Drawable states. -->
    <attr name="selectorStatePartial" format="boolean" />
    <attr name="selectorStateUnavailable" format="boolean" />

    <attr name="selectorSection" format="string" />
    <attr name="selectorFollowsFocus" format="boolean" />

    <declare-styleable name="Selector">
        <attr name="android:checked" />
        <attr name="android:clickable" />
        <attr name="android:enabled" />
        <attr name="android:focusable" />
        <attr name="selectorKey" format="string" />
        <attr name="selectorSection" />
        <attr name="selectorContent" format="reference" />
        <attr name="selectorEffectDuration" format="integer" />
        <attr name="selectorFollowsFocus" />
    </declare-styleable>

    <declare-styleable name="StockSelector">
        <attr name="android:text" />
        <attr name="android:textColor" />
        <attr name="android:textSize" />
        <attr name="android:textStyle" />
        <attr name="android:fontFamily" />
        <attr name="android:maxLines" />
        <attr name="android:icon" />
        <attr name="selectorSubtitle" format="string" localization="suggested" />
        <attr name="selectorSubtitleColor" format="color|reference" />
        <attr name="selectorSubtitleSize" format="dimension" />
        <attr name="selectorIconSize" format="dimension" />
        <attr name="selectorIconTint" format="color|reference" />
        <attr name="selectorMarkShown" format="boolean" />
        <attr name="selectorMarkColor" format="color|reference" />
        <attr name="selectorRankShown" format="boolean" />
        <attr name="selectorFillColor" format="color|reference" />
        <attr name="selectorStrokeColor" format="color|reference" />
        <attr name="selectorCornerRadius" format="dimension" />
    </declare-styleable>

    <declare-styleable name="RowSelector">
        <attr name="selectorMarkAtEnd" format="boolean" />
        <attr name="selectorTrailingText" format="string" localization="suggested" />
        <attr name="selectorFieldHint" format="string" localization="suggested" />
    </declare-styleable>

    <declare-styleable name="TileSelector">
        <attr name="selectorHighlight" format="color|reference" />
    </declare-styleable>

    <declare-styleable name="SectionHeader">
        <attr name="android:text" />
        <attr name="android:textAppearance" />
        <attr name="selectorSection" />
        <attr name="selectorErrorColor" format="color" />
        <attr name="selectorRequiredShown" format="boolean" />
    </declare-styleable>

    <declare-styleable name="SelectorLayout">
        <attr name="android:orientation" />
        <attr name="android:checkedButton" />
        <attr name="selectorSection" />
        <attr name="selectorFollowsFocus" />
        <attr name="selectorMode">
            <enum name="single" value="0" />
            <enum name="singleOrNone" value="1" />
            <enum name="multiple" value="2" />
        </attr>
        <attr name="selectorMinimum" format="integer" />
        <attr name="selectorMaximum" format="integer" />
        <attr name="selectorOverflow">
            <enum name="refuse" value="0" />
            <enum name="dropOldest" value="1" />
            <enum name="makeUnavailable" value="2" />
        </attr>
    </declare-styleable>

    <declare-styleable name="FlowLayout">
        <attr name="flowColumns" format="integer" />
        <attr name="flowHorizontalSpacing" format="dimension" />
        <attr name="flowVerticalSpacing" format="dimension" />
        <attr name="flowAlignment">
            <enum name="start" value="0" />
            <enum name="center" value="1" />
            <enum name="end" value="2" />
            <enum name="justify" value="3" />
        </attr>
        <attr name="flowVerticalAlignment">
            <enum name="top" value="4" />
            <enum name="center" value="1" />
            <enum name="bottom" value="5" />
            <enum name="fill" value="6" />
        </attr>
        <attr name="flowMaxRows" format="integer" />
        <attr name="flowExpanded" format="boolean" />
        <attr name="flowMoreView" format="reference" />
    </declare-styleable>
</resources>
