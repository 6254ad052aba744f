<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="BigChips" parent="android:Theme.Material.Light">
        <item name="selectorChipStyle">@style/BigChip</item>
    </style>

    <style name="BigChip" parent="Widget.AnySelect.Chip">
        <item name="android:textSize">30px</item>
        <item name="selectorFillColor">#123456</item>
    </style>
</resources>
