<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">частково позначено</string>
    <string name="anyselect_unavailable">недоступно</string>
    <string name="anyselect_read_only">лише для читання</string>
    <string name="anyselect_checked">позначено</string>
    <string name="anyselect_not_checked">не позначено</string>
    <string name="anyselect_open">відкрити</string>
    <string name="anyselect_select">вибрати</string>
    <string name="anyselect_remove">Вилучити</string>
    <string name="anyselect_position">%1$d з %2$d</string>
    <string name="anyselect_ranked">%1$s, місце %2$d</string>
    <string name="anyselect_refused">Цей варіант недоступний</string>
    <string name="anyselect_text_missing">Введіть відповідь</string>
    <string name="anyselect_show_less">Згорнути</string>
    <string name="anyselect_required">Обов’язково</string>
    <string name="anyselect_unanswered">Виберіть варіант</string>
    <string name="anyselect_also_selected">Також вибрано: %1$s</string>
    <string name="anyselect_deselected">Вибір скасовано: %1$s</string>
    <string name="anyselect_selected_count">Вибрано: %1$d</string>
    <string name="anyselect_deselected_count">Знято позначок: %1$d</string>
    <string name="anyselect_remove_named">Видалити: %1$s</string>
    <string name="anyselect_radio_button">Перемикач</string>
    <string name="anyselect_checkbox">Прапорець</string>
    <plurals name="anyselect_more">
        <item quantity="one">Ще %d</item>
        <item quantity="few">Ще %d</item>
        <item quantity="many">Ще %d</item>
        <item quantity="other">Ще %d</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">Виберіть щонайменше %d варіант</item>
        <item quantity="few">Виберіть щонайменше %d варіанти</item>
        <item quantity="many">Виберіть щонайменше %d варіантів</item>
        <item quantity="other">Виберіть щонайменше %d варіанта</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">Виберіть %d варіант</item>
        <item quantity="few">Виберіть %d варіанти</item>
        <item quantity="many">Виберіть %d варіантів</item>
        <item quantity="other">Виберіть %d варіанта</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">Виберіть щонайбільше %d варіант</item>
        <item quantity="few">Виберіть щонайбільше %d варіанти</item>
        <item quantity="many">Виберіть щонайбільше %d варіантів</item>
        <item quantity="other">Виберіть щонайбільше %d варіанта</item>
    </plurals>
</resources>
