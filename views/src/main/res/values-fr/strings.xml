<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<!-- Newer Android has a "many" form for millions, which Lint does not know of. -->
<resources xmlns:tools="http://schemas.android.com/tools" tools:ignore="UnusedQuantity">
    <string name="anyselect_partial">partiellement coché</string>
    <string name="anyselect_unavailable">indisponible</string>
    <string name="anyselect_read_only">lecture seule</string>
    <string name="anyselect_checked">coché</string>
    <string name="anyselect_not_checked">non coché</string>
    <string name="anyselect_open">ouvrir</string>
    <string name="anyselect_select">sélectionner</string>
    <string name="anyselect_remove">Supprimer</string>
    <string name="anyselect_position">%1$d sur %2$d</string>
    <string name="anyselect_ranked">%1$s, choix %2$d</string>
    <string name="anyselect_refused">Ce choix n’est pas disponible</string>
    <string name="anyselect_text_missing">Saisissez votre réponse</string>
    <string name="anyselect_show_less">Afficher moins</string>
    <string name="anyselect_required">Obligatoire</string>
    <string name="anyselect_unanswered">Choisissez une option</string>
    <string name="anyselect_also_selected">Également sélectionné : %1$s</string>
    <string name="anyselect_deselected">Désélectionné : %1$s</string>
    <string name="anyselect_selected_count">Options sélectionnées : %1$d</string>
    <string name="anyselect_deselected_count">Options désélectionnées : %1$d</string>
    <string name="anyselect_remove_named">Supprimer %1$s</string>
    <string name="anyselect_radio_button">Case d’option</string>
    <string name="anyselect_checkbox">Case à cocher</string>
    <plurals name="anyselect_more">
        <item quantity="one">+%d autre</item>
        <item quantity="many">+%d d’autres</item>
        <item quantity="other">+%d autres</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">Choisissez au moins %d option</item>
        <item quantity="many">Choisissez au moins %d d’options</item>
        <item quantity="other">Choisissez au moins %d options</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">Choisissez %d option</item>
        <item quantity="many">Choisissez %d d’options</item>
        <item quantity="other">Choisissez %d options</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">Choisissez au plus %d option</item>
        <item quantity="many">Choisissez au plus %d d’options</item>
        <item quantity="other">Choisissez au plus %d options</item>
    </plurals>
</resources>
