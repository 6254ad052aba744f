<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<!-- Newer Android has a "many" form for millions, which Lint does not know of. -->
<resources xmlns:tools="http://schemas.android.com/tools" tools:ignore="UnusedQuantity">
    <string name="anyselect_partial">parzialmente selezionato</string>
    <string name="anyselect_unavailable">non disponibile</string>
    <string name="anyselect_read_only">sola lettura</string>
    <string name="anyselect_checked">selezionato</string>
    <string name="anyselect_not_checked">non selezionato</string>
    <string name="anyselect_open">aprire</string>
    <string name="anyselect_select">selezionare</string>
    <string name="anyselect_remove">Rimuovi</string>
    <string name="anyselect_position">%1$d di %2$d</string>
    <string name="anyselect_ranked">%1$s, scelta %2$d</string>
    <string name="anyselect_refused">Questa scelta non è disponibile</string>
    <string name="anyselect_text_missing">Scrivi la tua risposta</string>
    <string name="anyselect_show_less">Mostra meno</string>
    <string name="anyselect_required">Obbligatorio</string>
    <string name="anyselect_unanswered">Scegli un’opzione</string>
    <string name="anyselect_also_selected">Selezionato anche: %1$s</string>
    <string name="anyselect_deselected">Deselezionato: %1$s</string>
    <string name="anyselect_selected_count">Opzioni selezionate: %1$d</string>
    <string name="anyselect_deselected_count">Opzioni deselezionate: %1$d</string>
    <string name="anyselect_remove_named">Rimuovi %1$s</string>
    <string name="anyselect_radio_button">Pulsante di opzione</string>
    <string name="anyselect_checkbox">Casella di controllo</string>
    <plurals name="anyselect_more">
        <item quantity="one">+%d altro</item>
        <item quantity="many">+%d di altri</item>
        <item quantity="other">+%d altri</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">Scegli almeno %d opzione</item>
        <item quantity="many">Scegli almeno %d di opzioni</item>
        <item quantity="other">Scegli almeno %d opzioni</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">Scegli %d opzione</item>
        <item quantity="many">Scegli %d di opzioni</item>
        <item quantity="other">Scegli %d opzioni</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">Scegli al massimo %d opzione</item>
        <item quantity="many">Scegli al massimo %d di opzioni</item>
        <item quantity="other">Scegli al massimo %d opzioni</item>
    </plurals>
</resources>
