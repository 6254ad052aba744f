<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">częściowo zaznaczone</string>
    <string name="anyselect_unavailable">niedostępne</string>
    <string name="anyselect_read_only">tylko do odczytu</string>
    <string name="anyselect_checked">zaznaczone</string>
    <string name="anyselect_not_checked">niezaznaczone</string>
    <string name="anyselect_open">otworzyć</string>
    <string name="anyselect_select">wybrać</string>
    <string name="anyselect_remove">Usuń</string>
    <string name="anyselect_position">%1$d z %2$d</string>
    <string name="anyselect_ranked">%1$s, wybór %2$d</string>
    <string name="anyselect_refused">Ta opcja jest niedostępna</string>
    <string name="anyselect_text_missing">Wpisz odpowiedź</string>
    <string name="anyselect_show_less">Pokaż mniej</string>
    <string name="anyselect_required">Wymagane</string>
    <string name="anyselect_unanswered">Wybierz opcję</string>
    <string name="anyselect_also_selected">Zaznaczono też: %1$s</string>
    <string name="anyselect_deselected">Odznaczono: %1$s</string>
    <string name="anyselect_selected_count">Zaznaczono: %1$d</string>
    <string name="anyselect_deselected_count">Odznaczono: %1$d</string>
    <string name="anyselect_remove_named">Usuń: %1$s</string>
    <string name="anyselect_radio_button">Przycisk opcji</string>
    <string name="anyselect_checkbox">Pole wyboru</string>
    <plurals name="anyselect_more">
        <item quantity="one">Jeszcze %d</item>
        <item quantity="few">Jeszcze %d</item>
        <item quantity="many">Jeszcze %d</item>
        <item quantity="other">Jeszcze %d</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">Wybierz co najmniej %d opcję</item>
        <item quantity="few">Wybierz co najmniej %d opcje</item>
        <item quantity="many">Wybierz co najmniej %d opcji</item>
        <item quantity="other">Wybierz co najmniej %d opcji</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">Wybierz %d opcję</item>
        <item quantity="few">Wybierz %d opcje</item>
        <item quantity="many">Wybierz %d opcji</item>
        <item quantity="other">Wybierz %d opcji</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">Wybierz najwyżej %d opcję</item>
        <item quantity="few">Wybierz najwyżej %d opcje</item>
        <item quantity="many">Wybierz najwyżej %d opcji</item>
        <item quantity="other">Wybierz najwyżej %d opcji</item>
    </plurals>
</resources>
