<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<!-- Newer Android has a "many" form for millions, which Lint does not know of. -->
<resources xmlns:tools="http://schemas.android.com/tools" tools:ignore="UnusedQuantity">
    <string name="anyselect_partial">marcado parcialmente</string>
    <string name="anyselect_unavailable">no disponible</string>
    <string name="anyselect_read_only">solo lectura</string>
    <string name="anyselect_checked">marcado</string>
    <string name="anyselect_not_checked">no marcado</string>
    <string name="anyselect_open">abrir</string>
    <string name="anyselect_select">seleccionar</string>
    <string name="anyselect_remove">Quitar</string>
    <string name="anyselect_position">%1$d de %2$d</string>
    <string name="anyselect_ranked">%1$s, opción %2$d</string>
    <string name="anyselect_refused">Esa opción no está disponible</string>
    <string name="anyselect_text_missing">Escribe tu respuesta</string>
    <string name="anyselect_show_less">Mostrar menos</string>
    <string name="anyselect_required">Obligatorio</string>
    <string name="anyselect_unanswered">Elige una opción</string>
    <string name="anyselect_also_selected">También se seleccionó: %1$s</string>
    <string name="anyselect_deselected">Se desmarcó: %1$s</string>
    <string name="anyselect_selected_count">Seleccionadas: %1$d</string>
    <string name="anyselect_deselected_count">Desmarcadas: %1$d</string>
    <string name="anyselect_remove_named">Quitar %1$s</string>
    <string name="anyselect_radio_button">Botón de opción</string>
    <string name="anyselect_checkbox">Casilla</string>
    <plurals name="anyselect_more">
        <item quantity="one">+%d más</item>
        <item quantity="many">+%d más</item>
        <item quantity="other">+%d más</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">Elige al menos %d opción</item>
        <item quantity="many">Elige al menos %d de opciones</item>
        <item quantity="other">Elige al menos %d opciones</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">Elige %d opción</item>
        <item quantity="many">Elige %d de opciones</item>
        <item quantity="other">Elige %d opciones</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">Elige como máximo %d opción</item>
        <item quantity="many">Elige como máximo %d de opciones</item>
        <item quantity="other">Elige como máximo %d opciones</item>
    </plurals>
</resources>
