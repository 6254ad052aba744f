<?xml version="1.0" encoding="utf-8"?>
<resources xmlns:tools="http://schemas.android.com/tools">
    <!-- Said of a "select all" control when only some options are selected. -->
    <string name="anyselect_partial">partly checked</string>
    <!-- Said of an option that does not fit the other choices. -->
    <string name="anyselect_unavailable">unavailable</string>
    <!-- Said of an option that shows an answer, and cannot be changed. -->
    <string name="anyselect_read_only">read-only</string>
    <!-- Said before "unavailable" on Android 10 and earlier, which have no such words to lend. -->
    <string name="anyselect_checked">checked</string>
    <string name="anyselect_not_checked">not checked</string>
    <!-- Actions on a list's item. Each completes "Double-tap to" or "Double-tap and hold to". -->
    <string name="anyselect_open">open</string>
    <string name="anyselect_select">select</string>
    <!-- The action of a chip's close icon. -->
    <string name="anyselect_remove">Remove</string>
    <!-- Said of an option: its place, then the number of options. -->
    <string name="anyselect_position">%1$d of %2$d</string>
    <!-- Said of a ranked option: its text, then its rank. -->
    <string name="anyselect_ranked">%1$s, choice %2$d</string>
    <string name="anyselect_refused">That choice is not available</string>
    <string name="anyselect_text_missing">Type your answer</string>
    <string name="anyselect_show_less">Show less</string>
    <!-- Shown and said with a question that must be answered. -->
    <string name="anyselect_required">Required</string>
    <!-- The error of a required single choice that has no answer. -->
    <string name="anyselect_unanswered">Choose an option</string>
    <!-- Said after a tap that has changed other options too, with their names. -->
    <string name="anyselect_also_selected">Also selected: %1$s</string>
    <string name="anyselect_deselected">Deselected: %1$s</string>
    <!-- Said after "select all", and in place of many names. Word them to suit any number. -->
    <string name="anyselect_selected_count" tools:ignore="PluralsCandidate">%1$d selected</string>
    <string name="anyselect_deselected_count" tools:ignore="PluralsCandidate">%1$d deselected</string>
    <!-- The action of a chip's close icon, with the chip's label. -->
    <string name="anyselect_remove_named">Remove %1$s</string>
    <!-- The roles of a view whose class name a screen reader does not know. -->
    <string name="anyselect_radio_button">Radio button</string>
    <string name="anyselect_checkbox">Checkbox</string>

    <plurals name="anyselect_more">
        <item quantity="one">+%d more</item>
        <item quantity="other">+%d more</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">Choose at least %d option</item>
        <item quantity="other">Choose at least %d options</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">Choose %d option</item>
        <item quantity="other">Choose %d options</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">Choose at most %d option</item>
        <item quantity="other">Choose at most %d options</item>
    </plurals>
</resources>
