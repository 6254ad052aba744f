<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">отмечено частично</string>
    <string name="anyselect_unavailable">недоступно</string>
    <string name="anyselect_read_only">только для чтения</string>
    <string name="anyselect_checked">отмечено</string>
    <string name="anyselect_not_checked">не отмечено</string>
    <string name="anyselect_open">открыть</string>
    <string name="anyselect_select">выбрать</string>
    <string name="anyselect_remove">Удалить</string>
    <string name="anyselect_position">%1$d из %2$d</string>
    <string name="anyselect_ranked">%1$s, место %2$d</string>
    <string name="anyselect_refused">Этот вариант недоступен</string>
    <string name="anyselect_text_missing">Введите ответ</string>
    <string name="anyselect_show_less">Свернуть</string>
    <string name="anyselect_required">Обязательно</string>
    <string name="anyselect_unanswered">Выберите вариант</string>
    <string name="anyselect_also_selected">Также выбрано: %1$s</string>
    <string name="anyselect_deselected">Выбор снят: %1$s</string>
    <string name="anyselect_selected_count">Выбрано: %1$d</string>
    <string name="anyselect_deselected_count">Снято отметок: %1$d</string>
    <string name="anyselect_remove_named">Удалить: %1$s</string>
    <string name="anyselect_radio_button">Переключатель</string>
    <string name="anyselect_checkbox">Флажок</string>
    <plurals name="anyselect_more">
        <item quantity="one">Ещё %d</item>
        <item quantity="few">Ещё %d</item>
        <item quantity="many">Ещё %d</item>
        <item quantity="other">Ещё %d</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">Выберите минимум %d вариант</item>
        <item quantity="few">Выберите минимум %d варианта</item>
        <item quantity="many">Выберите минимум %d вариантов</item>
        <item quantity="other">Выберите минимум %d варианта</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">Выберите %d вариант</item>
        <item quantity="few">Выберите %d варианта</item>
        <item quantity="many">Выберите %d вариантов</item>
        <item quantity="other">Выберите %d варианта</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">Выберите максимум %d вариант</item>
        <item quantity="few">Выберите максимум %d варианта</item>
        <item quantity="many">Выберите максимум %d вариантов</item>
        <item quantity="other">Выберите максимум %d варианта</item>
    </plurals>
</resources>
