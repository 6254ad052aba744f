<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">部分勾選</string>
    <string name="anyselect_unavailable">無法使用</string>
    <string name="anyselect_read_only">唯讀</string>
    <string name="anyselect_checked">已勾選</string>
    <string name="anyselect_not_checked">未勾選</string>
    <string name="anyselect_open">開啟</string>
    <string name="anyselect_select">選取</string>
    <string name="anyselect_remove">移除</string>
    <string name="anyselect_position">第 %1$d 項，共 %2$d 項</string>
    <string name="anyselect_ranked">%1$s，第 %2$d 順位</string>
    <string name="anyselect_refused">無法使用這個選項</string>
    <string name="anyselect_text_missing">請輸入答案</string>
    <string name="anyselect_show_less">顯示較少</string>
    <string name="anyselect_required">必填</string>
    <string name="anyselect_unanswered">請選擇一項</string>
    <string name="anyselect_also_selected">同時選取了%1$s</string>
    <string name="anyselect_deselected">已取消選取%1$s</string>
    <string name="anyselect_selected_count">已選取 %1$d 項</string>
    <string name="anyselect_deselected_count">已取消選取 %1$d 項</string>
    <string name="anyselect_remove_named">移除%1$s</string>
    <string name="anyselect_radio_button">圓形按鈕</string>
    <string name="anyselect_checkbox">核取方塊</string>
    <plurals name="anyselect_more">
        <item quantity="other">還有 %d 項</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="other">請至少選擇 %d 項</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="other">請選擇 %d 項</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="other">最多可選擇 %d 項</item>
    </plurals>
</resources>
