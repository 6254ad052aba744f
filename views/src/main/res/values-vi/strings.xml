<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">đã chọn một phần</string>
    <string name="anyselect_unavailable">không có sẵn</string>
    <string name="anyselect_read_only">chỉ đọc</string>
    <string name="anyselect_checked">đã chọn</string>
    <string name="anyselect_not_checked">chưa chọn</string>
    <string name="anyselect_open">mở</string>
    <string name="anyselect_select">chọn</string>
    <string name="anyselect_remove">Xóa</string>
    <string name="anyselect_position">%1$d trên %2$d</string>
    <string name="anyselect_ranked">%1$s, lựa chọn %2$d</string>
    <string name="anyselect_refused">Lựa chọn này không có sẵn</string>
    <string name="anyselect_text_missing">Nhập câu trả lời</string>
    <string name="anyselect_show_less">Thu gọn</string>
    <string name="anyselect_required">Bắt buộc</string>
    <string name="anyselect_unanswered">Hãy chọn một mục</string>
    <string name="anyselect_also_selected">Cũng đã chọn: %1$s</string>
    <string name="anyselect_deselected">Đã bỏ chọn: %1$s</string>
    <string name="anyselect_selected_count">Đã chọn %1$d</string>
    <string name="anyselect_deselected_count">Đã bỏ chọn %1$d</string>
    <string name="anyselect_remove_named">Xóa %1$s</string>
    <string name="anyselect_radio_button">Nút chọn</string>
    <string name="anyselect_checkbox">Hộp đánh dấu</string>
    <plurals name="anyselect_more">
        <item quantity="other">Thêm %d mục</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="other">Chọn ít nhất %d mục</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="other">Chọn %d mục</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="other">Chọn tối đa %d mục</item>
    </plurals>
</resources>
