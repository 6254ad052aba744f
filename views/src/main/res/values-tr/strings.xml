<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">kısmen işaretli</string>
    <string name="anyselect_unavailable">kullanılamıyor</string>
    <string name="anyselect_read_only">salt okunur</string>
    <string name="anyselect_checked">işaretli</string>
    <string name="anyselect_not_checked">işaretli değil</string>
    <string name="anyselect_open">aç</string>
    <string name="anyselect_select">seç</string>
    <string name="anyselect_remove">Kaldır</string>
    <string name="anyselect_position">%2$d öğeden %1$d.</string>
    <string name="anyselect_ranked">%1$s, %2$d. tercih</string>
    <string name="anyselect_refused">Bu seçenek kullanılamıyor</string>
    <string name="anyselect_text_missing">Yanıtınızı yazın</string>
    <string name="anyselect_show_less">Daha az göster</string>
    <string name="anyselect_required">Zorunlu</string>
    <string name="anyselect_unanswered">Bir seçenek belirleyin</string>
    <string name="anyselect_also_selected">Bu da seçildi: %1$s</string>
    <string name="anyselect_deselected">Seçim kaldırıldı: %1$s</string>
    <string name="anyselect_selected_count">%1$d öğe seçildi</string>
    <string name="anyselect_deselected_count">%1$d öğenin seçimi kaldırıldı</string>
    <string name="anyselect_remove_named">Kaldır: %1$s</string>
    <string name="anyselect_radio_button">Radyo düğmesi</string>
    <string name="anyselect_checkbox">Onay kutusu</string>
    <plurals name="anyselect_more">
        <item quantity="one">+%d tane daha</item>
        <item quantity="other">+%d tane daha</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">En az %d seçenek belirleyin</item>
        <item quantity="other">En az %d seçenek belirleyin</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">%d seçenek belirleyin</item>
        <item quantity="other">%d seçenek belirleyin</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">En fazla %d seçenek belirleyin</item>
        <item quantity="other">En fazla %d seçenek belirleyin</item>
    </plurals>
</resources>
