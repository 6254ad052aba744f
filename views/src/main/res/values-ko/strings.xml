<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">일부 선택됨</string>
    <string name="anyselect_unavailable">사용할 수 없음</string>
    <string name="anyselect_read_only">읽기 전용</string>
    <string name="anyselect_checked">선택됨</string>
    <string name="anyselect_not_checked">선택 안됨</string>
    <string name="anyselect_open">열기</string>
    <string name="anyselect_select">선택</string>
    <string name="anyselect_remove">삭제</string>
    <string name="anyselect_position">%2$d개 중 %1$d번째</string>
    <string name="anyselect_ranked">%1$s, %2$d순위</string>
    <string name="anyselect_refused">이 항목은 선택할 수 없습니다</string>
    <string name="anyselect_text_missing">답변을 입력하세요</string>
    <string name="anyselect_show_less">간략히 보기</string>
    <string name="anyselect_required">필수</string>
    <string name="anyselect_unanswered">옵션을 하나 선택하세요</string>
    <string name="anyselect_also_selected">함께 선택됨: %1$s</string>
    <string name="anyselect_deselected">선택 해제됨: %1$s</string>
    <string name="anyselect_selected_count">%1$d개 선택됨</string>
    <string name="anyselect_deselected_count">%1$d개 선택 해제됨</string>
    <string name="anyselect_remove_named">%1$s 삭제</string>
    <string name="anyselect_radio_button">라디오 버튼</string>
    <string name="anyselect_checkbox">체크박스</string>
    <plurals name="anyselect_more">
        <item quantity="other">%d개 더보기</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="other">%d개 이상 선택하세요</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="other">%d개를 선택하세요</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="other">최대 %d개까지 선택하세요</item>
    </plurals>
</resources>
