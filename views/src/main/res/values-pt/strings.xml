<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<!-- Newer Android has a "many" form for millions, which Lint does not know of. -->
<resources xmlns:tools="http://schemas.android.com/tools" tools:ignore="UnusedQuantity">
    <string name="anyselect_partial">parcialmente marcado</string>
    <string name="anyselect_unavailable">indisponível</string>
    <string name="anyselect_read_only">somente leitura</string>
    <string name="anyselect_checked">marcado</string>
    <string name="anyselect_not_checked">não marcado</string>
    <string name="anyselect_open">abrir</string>
    <string name="anyselect_select">selecionar</string>
    <string name="anyselect_remove">Remover</string>
    <string name="anyselect_position">%1$d de %2$d</string>
    <string name="anyselect_ranked">%1$s, escolha %2$d</string>
    <string name="anyselect_refused">Essa opção não está disponível</string>
    <string name="anyselect_text_missing">Digite sua resposta</string>
    <string name="anyselect_show_less">Mostrar menos</string>
    <string name="anyselect_required">Obrigatório</string>
    <string name="anyselect_unanswered">Escolha uma opção</string>
    <string name="anyselect_also_selected">Também selecionado: %1$s</string>
    <string name="anyselect_deselected">Desmarcado: %1$s</string>
    <string name="anyselect_selected_count">Opções selecionadas: %1$d</string>
    <string name="anyselect_deselected_count">Opções desmarcadas: %1$d</string>
    <string name="anyselect_remove_named">Remover %1$s</string>
    <string name="anyselect_radio_button">Botão de opção</string>
    <string name="anyselect_checkbox">Caixa de seleção</string>
    <plurals name="anyselect_more">
        <item quantity="one">Mais %d</item>
        <item quantity="many">Mais %d</item>
        <item quantity="other">Mais %d</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">Escolha pelo menos %d opção</item>
        <item quantity="many">Escolha pelo menos %d de opções</item>
        <item quantity="other">Escolha pelo menos %d opções</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">Escolha %d opção</item>
        <item quantity="many">Escolha %d de opções</item>
        <item quantity="other">Escolha %d opções</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">Escolha no máximo %d opção</item>
        <item quantity="many">Escolha no máximo %d de opções</item>
        <item quantity="other">Escolha no máximo %d opções</item>
    </plurals>
</resources>
