<?xml version="1.0" encoding="utf-8"?>
<resources xmlns:tools="http://schemas.android.com/tools">
    <style name="Widget.AnySelect.Selector" parent="">
        <item name="android:foreground">@drawable/anyselect_feedback</item>
    </style>

    <style name="Base.AnySelect.Stock" parent="">
        <!-- A stock look draws its own focus ring. -->
        <item name="android:defaultFocusHighlightEnabled" tools:targetApi="26">false</item>
        <item name="android:minWidth">48dp</item>
        <item name="android:minHeight">48dp</item>
        <item name="android:textColor">@color/anyselect_text</item>
        <item name="android:textAppearance">@style/TextAppearance.AnySelect.Body</item>
        <item name="android:ellipsize">end</item>
        <item name="selectorSubtitleColor">@color/anyselect_subtitle</item>
        <item name="selectorSubtitleSize">@dimen/anyselect_subtitle</item>
        <item name="selectorIconSize">24dp</item>
        <item name="selectorMarkColor">@color/anyselect_mark</item>
        <item name="selectorCornerRadius">@dimen/anyselect_corner</item>
    </style>

    <style name="Widget.AnySelect.Chip" parent="Base.AnySelect.Stock">
        <item name="android:paddingLeft">12dp</item>
        <item name="android:paddingRight">12dp</item>
        <item name="android:paddingTop">12dp</item>
        <item name="android:paddingBottom">12dp</item>
        <item name="android:textAppearance">@style/TextAppearance.AnySelect.Label</item>
        <item name="android:maxLines">2</item>
        <item name="selectorSubtitleSize">@dimen/anyselect_chip_subtitle</item>
        <item name="selectorIconSize">18dp</item>
        <item name="selectorFillColor">@color/anyselect_fill</item>
        <item name="selectorStrokeColor">@color/anyselect_stroke</item>
        <item name="selectorCornerRadius">@dimen/anyselect_chip_corner</item>
    </style>

    <style name="Widget.AnySelect.Segment" parent="Widget.AnySelect.Chip">
        <item name="selectorStrokeColor">@color/anyselect_joint</item>
        <item name="selectorCornerRadius">20dp</item>
    </style>

    <style name="Widget.AnySelect.Row" parent="Base.AnySelect.Stock">
        <item name="android:paddingLeft">12dp</item>
        <item name="android:paddingRight">12dp</item>
        <item name="android:paddingTop">8dp</item>
        <item name="android:paddingBottom">8dp</item>
    </style>

    <style name="Widget.AnySelect.Tile" parent="Base.AnySelect.Stock">
        <item name="android:paddingLeft">8dp</item>
        <item name="android:paddingRight">8dp</item>
        <item name="android:paddingTop">20dp</item>
        <item name="android:paddingBottom">14dp</item>
        <item name="android:minWidth">96dp</item>
        <item name="selectorIconSize">56dp</item>
        <item name="selectorStrokeColor">@color/anyselect_resting_stroke</item>
        <item name="selectorHighlight">@color/anyselect_highlight</item>
    </style>

    <style name="Widget.AnySelect.Preset" parent="Base.AnySelect.Stock">
        <item name="android:paddingLeft">8dp</item>
        <item name="android:paddingRight">8dp</item>
        <item name="android:paddingTop">20dp</item>
        <item name="android:paddingBottom">16dp</item>
        <item name="android:minWidth">88dp</item>
        <item name="android:textAppearance">@style/TextAppearance.AnySelect.Value</item>
        <item name="selectorFillColor">@color/anyselect_fill</item>
        <item name="selectorStrokeColor">@color/anyselect_stroke</item>
    </style>

    <style name="Widget.AnySelect.Header" parent="">
        <item name="android:orientation">vertical</item>
        <item name="android:paddingTop">16dp</item>
        <item name="android:paddingBottom">4dp</item>
        <item name="android:textAppearance">@style/TextAppearance.AnySelect.Header</item>
    </style>

    <style name="TextAppearance.AnySelect.Header" parent="">
        <item name="android:textColor">?android:attr/textColorPrimary</item>
        <item name="android:textSize">16sp</item>
        <item name="android:textStyle">bold</item>
    </style>

    <style name="Base.AnySelect.LinkColor" parent="">
        <item name="android:textColorLink">?android:attr/colorForeground</item>
    </style>

    <style name="Base.AnySelect.Subtitle" parent="">
        <item name="android:textAppearance">@style/TextAppearance.AnySelect.Label</item>
        <item name="android:ellipsize">end</item>
    </style>

    <style name="TextAppearance.AnySelect.Body" parent="">
        <item name="android:textColorLink">?android:attr/textColorLink</item>
        <item name="android:textSize">16sp</item>
    </style>

    <style name="TextAppearance.AnySelect.Label" parent="TextAppearance.AnySelect.Body">
        <item name="android:textSize">14sp</item>
    </style>

    <style name="TextAppearance.AnySelect.Value" parent="TextAppearance.AnySelect.Body">
        <item name="android:textSize">28sp</item>
        <item name="android:textStyle">bold</item>
    </style>
</resources>
