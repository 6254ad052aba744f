<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="wrap_content"
    android:layout_height="wrap_content"
    android:gravity="center_vertical"
    android:padding="4dp">

    <dev.anyselect.view.look.ChipSelector
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_marginEnd="8dp"
        android:text="Chip" />

    <dev.anyselect.view.look.ChipSelector
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_marginEnd="8dp"
        android:icon="@drawable/diamond"
        android:text="Icon" />

    <dev.anyselect.view.look.RowSelector
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:text="Row"
        app:selectorSubtitle="Subtitle" />

    <dev.anyselect.view.look.RowSelector
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_marginEnd="8dp"
        android:text="Tab"
        app:selectorMarkShown="false" />

    <dev.anyselect.view.look.TileSelector
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_marginEnd="8dp"
        android:icon="@drawable/diamond"
        android:text="Tile"
        app:selectorIconSize="24dp" />

    <dev.anyselect.view.look.PresetSelector
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:text="25"
        app:selectorSubtitle="min" />
</LinearLayout>
