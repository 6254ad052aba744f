<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Theme.Shop" parent="Theme.Material3.DayNight">
        <item name="selectorChipStyle">@style/RoundChip</item>
    </style>

    <style name="RoundChip" parent="Widget.AnySelect.Chip">
        <item name="selectorCornerRadius">18dp</item>
    </style>
</resources>
