<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">gedeeltelijk aangevinkt</string>
    <string name="anyselect_unavailable">niet beschikbaar</string>
    <string name="anyselect_read_only">alleen-lezen</string>
    <string name="anyselect_checked">aangevinkt</string>
    <string name="anyselect_not_checked">niet aangevinkt</string>
    <string name="anyselect_open">openen</string>
    <string name="anyselect_select">selecteren</string>
    <string name="anyselect_remove">Verwijderen</string>
    <string name="anyselect_position">%1$d van %2$d</string>
    <string name="anyselect_ranked">%1$s, keuze %2$d</string>
    <string name="anyselect_refused">Die keuze is niet beschikbaar</string>
    <string name="anyselect_text_missing">Typ je antwoord</string>
    <string name="anyselect_show_less">Minder tonen</string>
    <string name="anyselect_required">Verplicht</string>
    <string name="anyselect_unanswered">Kies een optie</string>
    <string name="anyselect_also_selected">Ook geselecteerd: %1$s</string>
    <string name="anyselect_deselected">Gedeselecteerd: %1$s</string>
    <string name="anyselect_selected_count">%1$d geselecteerd</string>
    <string name="anyselect_deselected_count">%1$d gedeselecteerd</string>
    <string name="anyselect_remove_named">%1$s verwijderen</string>
    <string name="anyselect_radio_button">Keuzerondje</string>
    <string name="anyselect_checkbox">Selectievakje</string>
    <plurals name="anyselect_more">
        <item quantity="one">+%d meer</item>
        <item quantity="other">+%d meer</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">Kies minstens %d optie</item>
        <item quantity="other">Kies minstens %d opties</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">Kies %d optie</item>
        <item quantity="other">Kies %d opties</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">Kies maximaal %d optie</item>
        <item quantity="other">Kies maximaal %d opties</item>
    </plurals>
</resources>
