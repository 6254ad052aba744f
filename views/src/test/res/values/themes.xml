<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="BigChips" parent="android:Theme.Material.Light">
        <item name="selectorChipStyle">@style/BigChip</item>
    </style>

    <style name="BigChip" parent="Widget.AnySelect.Chip">
        <item name="android:textSize">30px</item>
        <item name="selectorFillColor">#123456</item>
    </style>
    <style name="TextSpaced" parent="">
        <item name="android:letterSpacing">0.2</item>
    </style>

    <style name="TextCapitals" parent="">
        <item name="android:textAllCaps">true</item>
    </style>

    <style name="TextSerif" parent="">
        <item name="android:fontFamily">serif</item>
        <item name="android:textStyle">italic</item>
    </style>

    <style name="TextMono" parent="">
        <item name="android:typeface">monospace</item>
        <item name="android:textSize">21sp</item>
    </style>

    <style name="TextHeavy" parent="">
        <item name="android:textStyle">bold</item>
        <item name="android:textScaleX">1.3</item>
    </style>

    <style name="TextTall" parent="">
        <item name="android:lineSpacingMultiplier">1.6</item>
        <item name="android:elegantTextHeight">true</item>
    </style>

    <style name="TextTight" parent="">
        <item name="android:includeFontPadding">false</item>
        <item name="android:fontFeatureSettings">smcp</item>
    </style>

    <style name="TextLinked" parent="">
        <item name="android:autoLink">web</item>
    </style>

    <style name="TextSingleLine" parent="">
        <item name="android:singleLine">true</item>
    </style>

    <style name="Downloaded" parent="">
        <item name="android:fontFamily">@font/downloaded</item>
    </style>

    <style name="Provided" parent="">
        <item name="android:fontFamily">@font/provided</item>
    </style>

    <string-array name="foundry_certificates">
        <item>AQID</item>
    </string-array>

    <style name="Teal" parent="Theme.Material3.Light">
        <item name="colorPrimary">#006A60</item>
        <item name="colorSecondaryContainer">#CCE8E2</item>
    </style>

    <style name="PlatformControls" parent="">
        <item name="android:colorControlActivated">#C00000</item>
        <item name="android:colorControlNormal">#4080F0</item>
    </style>

    <style name="CompatControls" parent="">
        <item name="colorControlActivated">#C00000</item>
        <item name="colorControlNormal">#4080F0</item>
    </style>

    <style name="Red" parent="">
        <item name="colorControlActivated">#FF0000</item>
    </style>

    <style name="Blue" parent="">
        <item name="colorControlActivated">#0000FF</item>
    </style>

    <style name="DarkCard" parent="">
        <item name="colorSurface">#000000</item>
        <item name="colorOnSurface">#FFFFFF</item>
        <item name="colorOnSurfaceVariant">#FFFFFF</item>
    </style>

    <style name="ClearBackground" parent="">
        <item name="android:colorBackground">@android:color/transparent</item>
    </style>
</resources>
