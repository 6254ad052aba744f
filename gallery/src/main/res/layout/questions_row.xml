<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="vertical">

    <dev.anyselect.view.SectionHeader
        android:id="@+id/question"
        android:layout_width="match_parent"
        android:layout_height="wrap_content" />

    <dev.anyselect.view.FlowLayout
        android:id="@+id/options"
        style="@style/Chips">

        <dev.anyselect.view.look.ChipSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content" />

        <dev.anyselect.view.look.ChipSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content" />

        <dev.anyselect.view.look.ChipSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content" />
    </dev.anyselect.view.FlowLayout>
</LinearLayout>
