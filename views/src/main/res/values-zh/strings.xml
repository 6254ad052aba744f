<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">部分选中</string>
    <string name="anyselect_unavailable">不可用</string>
    <string name="anyselect_read_only">只读</string>
    <string name="anyselect_checked">已选中</string>
    <string name="anyselect_not_checked">未选中</string>
    <string name="anyselect_open">打开</string>
    <string name="anyselect_select">选择</string>
    <string name="anyselect_remove">移除</string>
    <string name="anyselect_position">第 %1$d 项，共 %2$d 项</string>
    <string name="anyselect_ranked">%1$s，第 %2$d 选择</string>
    <string name="anyselect_refused">此选项不可用</string>
    <string name="anyselect_text_missing">请输入答案</string>
    <string name="anyselect_show_less">收起</string>
    <string name="anyselect_required">必填</string>
    <string name="anyselect_unanswered">请选择一项</string>
    <string name="anyselect_also_selected">同时选中了%1$s</string>
    <string name="anyselect_deselected">已取消选中%1$s</string>
    <string name="anyselect_selected_count">已选择 %1$d 项</string>
    <string name="anyselect_deselected_count">已取消选择 %1$d 项</string>
    <string name="anyselect_remove_named">移除%1$s</string>
    <string name="anyselect_radio_button">单选按钮</string>
    <string name="anyselect_checkbox">复选框</string>
    <plurals name="anyselect_more">
        <item quantity="other">还有 %d 项</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="other">请至少选择 %d 项</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="other">请选择 %d 项</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="other">最多可选择 %d 项</item>
    </plurals>
</resources>
