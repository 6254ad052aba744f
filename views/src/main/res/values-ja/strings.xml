<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">一部選択済み</string>
    <string name="anyselect_unavailable">利用できません</string>
    <string name="anyselect_read_only">読み取り専用</string>
    <string name="anyselect_checked">オン</string>
    <string name="anyselect_not_checked">オフ</string>
    <string name="anyselect_open">開く</string>
    <string name="anyselect_select">選択</string>
    <string name="anyselect_remove">削除</string>
    <string name="anyselect_position">%2$d 件中 %1$d 件目</string>
    <string name="anyselect_ranked">%1$s、第 %2$d 候補</string>
    <string name="anyselect_refused">この選択肢は利用できません</string>
    <string name="anyselect_text_missing">回答を入力してください</string>
    <string name="anyselect_show_less">一部を表示</string>
    <string name="anyselect_required">必須</string>
    <string name="anyselect_unanswered">1 つ選択してください</string>
    <string name="anyselect_also_selected">%1$sも選択しました</string>
    <string name="anyselect_deselected">%1$sの選択を解除しました</string>
    <string name="anyselect_selected_count">%1$d 件選択中</string>
    <string name="anyselect_deselected_count">%1$d 件の選択を解除しました</string>
    <string name="anyselect_remove_named">%1$sを削除</string>
    <string name="anyselect_radio_button">ラジオボタン</string>
    <string name="anyselect_checkbox">チェックボックス</string>
    <plurals name="anyselect_more">
        <item quantity="other">他 %d 件</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="other">%d 個以上選択してください</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="other">%d 個選択してください</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="other">選択できるのは %d 個までです</item>
    </plurals>
</resources>
