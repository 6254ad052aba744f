<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">เลือกบางส่วน</string>
    <string name="anyselect_unavailable">ไม่พร้อมใช้งาน</string>
    <string name="anyselect_read_only">อ่านอย่างเดียว</string>
    <string name="anyselect_checked">เลือกแล้ว</string>
    <string name="anyselect_not_checked">ไม่ได้เลือก</string>
    <string name="anyselect_open">เปิด</string>
    <string name="anyselect_select">เลือก</string>
    <string name="anyselect_remove">นำออก</string>
    <string name="anyselect_position">%1$d จาก %2$d</string>
    <string name="anyselect_ranked">%1$s อันดับที่ %2$d</string>
    <string name="anyselect_refused">ตัวเลือกนี้ไม่พร้อมใช้งาน</string>
    <string name="anyselect_text_missing">พิมพ์คำตอบของคุณ</string>
    <string name="anyselect_show_less">แสดงน้อยลง</string>
    <string name="anyselect_required">จำเป็น</string>
    <string name="anyselect_unanswered">เลือก 1 ตัวเลือก</string>
    <string name="anyselect_also_selected">เลือกด้วย: %1$s</string>
    <string name="anyselect_deselected">ยกเลิกการเลือก: %1$s</string>
    <string name="anyselect_selected_count">เลือกแล้ว %1$d รายการ</string>
    <string name="anyselect_deselected_count">ยกเลิกการเลือก %1$d รายการ</string>
    <string name="anyselect_remove_named">นำ %1$s ออก</string>
    <string name="anyselect_radio_button">ปุ่มตัวเลือก</string>
    <string name="anyselect_checkbox">ช่องทำเครื่องหมาย</string>
    <plurals name="anyselect_more">
        <item quantity="other">อีก %d รายการ</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="other">เลือกอย่างน้อย %d ตัวเลือก</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="other">เลือก %d ตัวเลือก</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="other">เลือกได้ไม่เกิน %d ตัวเลือก</item>
    </plurals>
</resources>
