<?xml version="1.0" encoding="utf-8"?>
<dev.anyselect.view.SelectorLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/layout"
    android:layout_width="match_parent"
    android:layout_height="wrap_content">

    <com.google.android.material.chip.ChipGroup
        android:id="@+id/row"
        app:checkedChip="@+id/second"
        app:chipSpacingHorizontal="30px"
        app:singleSelection="true">

        <com.google.android.material.chip.Chip
            android:id="@+id/first"
            style="@style/Widget.Material3.Chip.Filter"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="a" />

        <com.google.android.material.chip.Chip
            android:id="@id/second"
            style="@style/Widget.Material3.Chip.Filter"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="b" />
    </com.google.android.material.chip.ChipGroup>
</dev.anyselect.view.SelectorLayout>
