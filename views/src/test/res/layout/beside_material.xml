<?xml version="1.0" encoding="utf-8"?>
<!-- Each line of Material's widgets has a line of ours below it. -->
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="vertical"
    android:padding="16dp">

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:baselineAligned="false"
        android:orientation="horizontal">

        <com.google.android.material.chip.Chip
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            style="@style/Widget.Material3.Chip.Filter"
            android:text="Tea"
            android:layout_marginEnd="8dp" />

        <com.google.android.material.chip.Chip
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            style="@style/Widget.Material3.Chip.Filter"
            android:text="Coffee"
            android:checked="true"
            android:layout_marginEnd="8dp" />

        <com.google.android.material.chip.Chip
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            style="@style/Widget.Material3.Chip.Filter"
            android:text="Juice"
            android:enabled="false"
            android:layout_marginEnd="8dp" />

        <com.google.android.material.chip.Chip
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            style="@style/Widget.Material3.Chip.Input"
            android:text="Milk" />
    </LinearLayout>

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:baselineAligned="false"
        android:orientation="horizontal">

        <dev.anyselect.view.look.ChipSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Tea"
            android:layout_marginEnd="8dp" />

        <dev.anyselect.view.look.ChipSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Coffee"
            android:checked="true"
            android:layout_marginEnd="8dp" />

        <dev.anyselect.view.look.ChipSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Juice"
            android:enabled="false"
            android:layout_marginEnd="8dp" />

        <dev.anyselect.view.look.ChipSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:id="@+id/closable"
            android:text="Milk"
            app:selectorMarkShown="false" />
    </LinearLayout>

    <com.google.android.material.button.MaterialButtonToggleGroup
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:baselineAligned="false"
        android:orientation="horizontal">

        <com.google.android.material.button.MaterialButton
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            style="?attr/materialButtonOutlinedStyle"
            android:layout_weight="1"
            android:text="Day"
            android:checkable="true"
            android:checked="false" />

        <com.google.android.material.button.MaterialButton
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            style="?attr/materialButtonOutlinedStyle"
            android:layout_weight="1"
            android:text="Week"
            android:checkable="true"
            android:checked="true" />

        <com.google.android.material.button.MaterialButton
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            style="?attr/materialButtonOutlinedStyle"
            android:layout_weight="1"
            android:text="Year"
            android:checkable="true"
            android:checked="false" />
    </com.google.android.material.button.MaterialButtonToggleGroup>

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:baselineAligned="false"
        android:orientation="horizontal">

        <dev.anyselect.view.look.SegmentSelector
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_weight="1"
            android:text="Day"
            android:checked="false" />

        <dev.anyselect.view.look.SegmentSelector
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_weight="1"
            android:text="Week"
            android:checked="true" />

        <dev.anyselect.view.look.SegmentSelector
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_weight="1"
            android:text="Year"
            android:checked="false" />
    </LinearLayout>

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:baselineAligned="false"
        android:orientation="horizontal">

        <com.google.android.material.radiobutton.MaterialRadioButton
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Small"
            android:layout_marginEnd="8dp" />

        <com.google.android.material.radiobutton.MaterialRadioButton
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Large"
            android:checked="true"
            android:layout_marginEnd="8dp" />

        <com.google.android.material.checkbox.MaterialCheckBox
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Egg"
            android:layout_marginEnd="8dp" />

        <com.google.android.material.checkbox.MaterialCheckBox
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Nori"
            android:checked="true" />
    </LinearLayout>

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:baselineAligned="false"
        android:orientation="horizontal">

        <dev.anyselect.view.SelectorLayout
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:orientation="horizontal">

            <dev.anyselect.view.look.RowSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="Small"
                app:selectorKey="s" />

            <dev.anyselect.view.look.RowSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="Large"
                android:checked="true"
                app:selectorKey="l" />
        </dev.anyselect.view.SelectorLayout>

        <dev.anyselect.view.look.RowSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Egg" />

        <dev.anyselect.view.look.RowSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Nori"
            android:checked="true" />
    </LinearLayout>

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:baselineAligned="false"
        android:orientation="vertical">

        <dev.anyselect.view.look.RowSelector
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="Express"
            android:checked="true"
            app:selectorSubtitle="By tomorrow noon"
            app:selectorTrailingText="$9.50"
            app:selectorMarkAtEnd="true" />

        <dev.anyselect.view.look.RowSelector
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="In stock"
            app:selectorTrailingText="128" />
    </LinearLayout>
</LinearLayout>
