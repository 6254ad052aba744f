<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">

    <dev.anyselect.view.SelectorLayout
        android:id="@+id/size"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:checkedButton="@+id/small">

        <dev.anyselect.view.SectionHeader android:text="Size" />

        <dev.anyselect.view.FlowLayout app:flowHorizontalSpacing="8dp">

            <RadioButton
                android:id="@id/small"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="Small" />

            <include layout="@layout/medium" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:tag="large"
                android:text="Large"
                app:selectorKey="large" />
        </dev.anyselect.view.FlowLayout>
    </dev.anyselect.view.SelectorLayout>

    <androidx.recyclerview.widget.RecyclerView
        android:id="@+id/extras"
        android:layout_width="match_parent"
        android:layout_height="match_parent" />
</LinearLayout>
