<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">جزوی طور پر منتخب</string>
    <string name="anyselect_unavailable">دستیاب نہیں</string>
    <string name="anyselect_read_only">صرف پڑھنے کے لیے</string>
    <string name="anyselect_checked">منتخب</string>
    <string name="anyselect_not_checked">غیر منتخب</string>
    <string name="anyselect_open">کھولیں</string>
    <string name="anyselect_select">منتخب کریں</string>
    <string name="anyselect_remove">ہٹائیں</string>
    <string name="anyselect_position">%2$d میں سے %1$d</string>
    <string name="anyselect_ranked">%1$s، انتخاب %2$d</string>
    <string name="anyselect_refused">یہ اختیار دستیاب نہیں ہے</string>
    <string name="anyselect_text_missing">اپنا جواب لکھیں</string>
    <string name="anyselect_show_less">کم دکھائیں</string>
    <string name="anyselect_required">ضروری</string>
    <string name="anyselect_unanswered">ایک اختیار منتخب کریں</string>
    <string name="anyselect_also_selected">یہ بھی منتخب ہوا: %1$s</string>
    <string name="anyselect_deselected">غیر منتخب ہوا: %1$s</string>
    <string name="anyselect_selected_count">منتخب: %1$d</string>
    <string name="anyselect_deselected_count">غیر منتخب: %1$d</string>
    <string name="anyselect_remove_named">%1$s ہٹائیں</string>
    <string name="anyselect_radio_button">ریڈیو بٹن</string>
    <string name="anyselect_checkbox">چیک باکس</string>
    <plurals name="anyselect_more">
        <item quantity="one">مزید %d</item>
        <item quantity="other">مزید %d</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">کم از کم %d اختیار منتخب کریں</item>
        <item quantity="other">کم از کم %d اختیارات منتخب کریں</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">%d اختیار منتخب کریں</item>
        <item quantity="other">%d اختیارات منتخب کریں</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">زیادہ سے زیادہ %d اختیار منتخب کریں</item>
        <item quantity="other">زیادہ سے زیادہ %d اختیارات منتخب کریں</item>
    </plurals>
</resources>
