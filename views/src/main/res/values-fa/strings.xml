<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">تا حدی انتخاب‌شده</string>
    <string name="anyselect_unavailable">در دسترس نیست</string>
    <string name="anyselect_read_only">فقط‌خواندنی</string>
    <string name="anyselect_checked">انتخاب‌شده</string>
    <string name="anyselect_not_checked">انتخاب‌نشده</string>
    <string name="anyselect_open">باز کردن</string>
    <string name="anyselect_select">انتخاب</string>
    <string name="anyselect_remove">حذف</string>
    <string name="anyselect_position">%1$d از %2$d</string>
    <string name="anyselect_ranked">%1$s، انتخاب %2$d</string>
    <string name="anyselect_refused">این گزینه در دسترس نیست</string>
    <string name="anyselect_text_missing">پاسخ خود را بنویسید</string>
    <string name="anyselect_show_less">نمایش کمتر</string>
    <string name="anyselect_required">الزامی</string>
    <string name="anyselect_unanswered">یک گزینه انتخاب کنید</string>
    <string name="anyselect_also_selected">همچنین انتخاب شد: %1$s</string>
    <string name="anyselect_deselected">از انتخاب خارج شد: %1$s</string>
    <string name="anyselect_selected_count">%1$d مورد انتخاب شد</string>
    <string name="anyselect_deselected_count">%1$d مورد از انتخاب خارج شد</string>
    <string name="anyselect_remove_named">حذف %1$s</string>
    <string name="anyselect_radio_button">دکمه رادیویی</string>
    <string name="anyselect_checkbox">کادر انتخاب</string>
    <plurals name="anyselect_more">
        <item quantity="one">%d مورد دیگر</item>
        <item quantity="other">%d مورد دیگر</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">دست‌کم %d گزینه انتخاب کنید</item>
        <item quantity="other">دست‌کم %d گزینه انتخاب کنید</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">%d گزینه انتخاب کنید</item>
        <item quantity="other">%d گزینه انتخاب کنید</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">حداکثر %d گزینه انتخاب کنید</item>
        <item quantity="other">حداکثر %d گزینه انتخاب کنید</item>
    </plurals>
</resources>
