<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">dicentang sebagian</string>
    <string name="anyselect_unavailable">tidak tersedia</string>
    <string name="anyselect_read_only">hanya baca</string>
    <string name="anyselect_checked">dicentang</string>
    <string name="anyselect_not_checked">tidak dicentang</string>
    <string name="anyselect_open">membuka</string>
    <string name="anyselect_select">memilih</string>
    <string name="anyselect_remove">Hapus</string>
    <string name="anyselect_position">%1$d dari %2$d</string>
    <string name="anyselect_ranked">%1$s, pilihan %2$d</string>
    <string name="anyselect_refused">Pilihan itu tidak tersedia</string>
    <string name="anyselect_text_missing">Ketik jawaban Anda</string>
    <string name="anyselect_show_less">Tampilkan lebih sedikit</string>
    <string name="anyselect_required">Wajib</string>
    <string name="anyselect_unanswered">Pilih satu opsi</string>
    <string name="anyselect_also_selected">Juga dipilih: %1$s</string>
    <string name="anyselect_deselected">Batal dipilih: %1$s</string>
    <string name="anyselect_selected_count">%1$d dipilih</string>
    <string name="anyselect_deselected_count">%1$d batal dipilih</string>
    <string name="anyselect_remove_named">Hapus %1$s</string>
    <string name="anyselect_radio_button">Tombol pilihan</string>
    <string name="anyselect_checkbox">Kotak centang</string>
    <plurals name="anyselect_more">
        <item quantity="other">+%d lainnya</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="other">Pilih setidaknya %d opsi</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="other">Pilih %d opsi</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="other">Pilih paling banyak %d opsi</item>
    </plurals>
</resources>
