<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">teilweise aktiviert</string>
    <string name="anyselect_unavailable">nicht verfügbar</string>
    <string name="anyselect_read_only">schreibgeschützt</string>
    <string name="anyselect_checked">aktiviert</string>
    <string name="anyselect_not_checked">nicht aktiviert</string>
    <string name="anyselect_open">Öffnen</string>
    <string name="anyselect_select">Auswählen</string>
    <string name="anyselect_remove">Entfernen</string>
    <string name="anyselect_position">%1$d von %2$d</string>
    <string name="anyselect_ranked">%1$s, Rang %2$d</string>
    <string name="anyselect_refused">Diese Option ist nicht verfügbar</string>
    <string name="anyselect_text_missing">Antwort eingeben</string>
    <string name="anyselect_show_less">Weniger anzeigen</string>
    <string name="anyselect_required">Erforderlich</string>
    <string name="anyselect_unanswered">Eine Option auswählen</string>
    <string name="anyselect_also_selected">Auch ausgewählt: %1$s</string>
    <string name="anyselect_deselected">Abgewählt: %1$s</string>
    <string name="anyselect_selected_count">%1$d ausgewählt</string>
    <string name="anyselect_deselected_count">%1$d abgewählt</string>
    <string name="anyselect_remove_named">%1$s entfernen</string>
    <string name="anyselect_radio_button">Optionsfeld</string>
    <string name="anyselect_checkbox">Kästchen</string>
    <plurals name="anyselect_more">
        <item quantity="one">+%d weitere</item>
        <item quantity="other">+%d weitere</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">Mindestens %d Option auswählen</item>
        <item quantity="other">Mindestens %d Optionen auswählen</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">%d Option auswählen</item>
        <item quantity="other">%d Optionen auswählen</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">Höchstens %d Option auswählen</item>
        <item quantity="other">Höchstens %d Optionen auswählen</item>
    </plurals>
</resources>
