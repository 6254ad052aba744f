<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">محدد جزئيًا</string>
    <string name="anyselect_unavailable">غير متاح</string>
    <string name="anyselect_read_only">للقراءة فقط</string>
    <string name="anyselect_checked">محدد</string>
    <string name="anyselect_not_checked">غير محدد</string>
    <string name="anyselect_open">فتح</string>
    <string name="anyselect_select">اختيار</string>
    <string name="anyselect_remove">إزالة</string>
    <string name="anyselect_position">%1$d من %2$d</string>
    <string name="anyselect_ranked">%1$s، الاختيار %2$d</string>
    <string name="anyselect_refused">هذا الخيار غير متاح</string>
    <string name="anyselect_text_missing">اكتب إجابتك</string>
    <string name="anyselect_show_less">عرض أقل</string>
    <string name="anyselect_required">مطلوب</string>
    <string name="anyselect_unanswered">اختر خيارًا</string>
    <string name="anyselect_also_selected">تم أيضًا تحديد: %1$s</string>
    <string name="anyselect_deselected">تم إلغاء تحديد: %1$s</string>
    <string name="anyselect_selected_count">عدد المحدَّد: %1$d</string>
    <string name="anyselect_deselected_count">عدد ما أُلغي تحديده: %1$d</string>
    <string name="anyselect_remove_named">إزالة %1$s</string>
    <string name="anyselect_radio_button">زر اختيار</string>
    <string name="anyselect_checkbox">مربّع اختيار</string>
    <plurals name="anyselect_more">
        <item quantity="zero">المزيد (%d)</item>
        <item quantity="one">المزيد (%d)</item>
        <item quantity="two">المزيد (%d)</item>
        <item quantity="few">المزيد (%d)</item>
        <item quantity="many">المزيد (%d)</item>
        <item quantity="other">المزيد (%d)</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="zero">الحد الأدنى للخيارات: %d</item>
        <item quantity="one">الحد الأدنى للخيارات: %d</item>
        <item quantity="two">الحد الأدنى للخيارات: %d</item>
        <item quantity="few">اختر %d خيارات على الأقل</item>
        <item quantity="many">اختر %d خيارًا على الأقل</item>
        <item quantity="other">اختر %d خيار على الأقل</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="zero">عدد الخيارات المطلوب: %d</item>
        <item quantity="one">عدد الخيارات المطلوب: %d</item>
        <item quantity="two">عدد الخيارات المطلوب: %d</item>
        <item quantity="few">اختر %d خيارات</item>
        <item quantity="many">اختر %d خيارًا</item>
        <item quantity="other">اختر %d خيار</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="zero">الحد الأقصى للخيارات: %d</item>
        <item quantity="one">الحد الأقصى للخيارات: %d</item>
        <item quantity="two">الحد الأقصى للخيارات: %d</item>
        <item quantity="few">اختر %d خيارات على الأكثر</item>
        <item quantity="many">اختر %d خيارًا على الأكثر</item>
        <item quantity="other">اختر %d خيار على الأكثر</item>
    </plurals>
</resources>
