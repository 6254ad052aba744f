<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">आंशिक रूप से चुना गया</string>
    <string name="anyselect_unavailable">उपलब्ध नहीं</string>
    <string name="anyselect_read_only">केवल पढ़ने के लिए</string>
    <string name="anyselect_checked">चुना गया</string>
    <string name="anyselect_not_checked">नहीं चुना गया</string>
    <string name="anyselect_open">खोलें</string>
    <string name="anyselect_select">चुनें</string>
    <string name="anyselect_remove">हटाएं</string>
    <string name="anyselect_position">%2$d में से %1$d</string>
    <string name="anyselect_ranked">%1$s, पसंद %2$d</string>
    <string name="anyselect_refused">यह विकल्प उपलब्ध नहीं है</string>
    <string name="anyselect_text_missing">अपना जवाब लिखें</string>
    <string name="anyselect_show_less">कम दिखाएं</string>
    <string name="anyselect_required">ज़रूरी</string>
    <string name="anyselect_unanswered">कोई विकल्प चुनें</string>
    <string name="anyselect_also_selected">यह भी चुना गया: %1$s</string>
    <string name="anyselect_deselected">चुनाव हटाया गया: %1$s</string>
    <string name="anyselect_selected_count">चुने गए: %1$d</string>
    <string name="anyselect_deselected_count">चुनाव से हटाए गए: %1$d</string>
    <string name="anyselect_remove_named">%1$s हटाएं</string>
    <string name="anyselect_radio_button">रेडियो बटन</string>
    <string name="anyselect_checkbox">चेकबॉक्स</string>
    <plurals name="anyselect_more">
        <item quantity="one">+%d और</item>
        <item quantity="other">+%d और</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">कम से कम %d विकल्प चुनें</item>
        <item quantity="other">कम से कम %d विकल्प चुनें</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">%d विकल्प चुनें</item>
        <item quantity="other">%d विकल्प चुनें</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">ज़्यादा से ज़्यादा %d विकल्प चुनें</item>
        <item quantity="other">ज़्यादा से ज़्यादा %d विकल्प चुनें</item>
    </plurals>
</resources>
