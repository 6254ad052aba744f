<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">

    <dev.anyselect.view.SelectorLayout
        android:id="@+id/toppings"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        app:selectorMaximum="2"
        app:selectorMode="multiple">

        <dev.anyselect.view.SectionHeader
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="Toppings" />

        <dev.anyselect.view.look.RowSelector
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="Egg"
            app:selectorKey="egg" />

        <CheckBox
            android:id="@+id/nori"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:minHeight="48dp"
            android:text="Nori" />
    </dev.anyselect.view.SelectorLayout>

    <dev.anyselect.view.FlowLayout
        android:id="@+id/flow"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        app:flowHorizontalSpacing="8dp"
        app:flowMaxRows="3"
        app:flowMoreView="@+id/more">

        <Button
            android:id="@id/more"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content" />
    </dev.anyselect.view.FlowLayout>

    <dev.anyselect.view.look.ChipSelector
        android:id="@+id/tea"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:text="Tea" />

    <dev.anyselect.view.Selector
        android:id="@+id/card"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:background="@drawable/card_by_state"
        android:minWidth="48dp"
        android:minHeight="48dp">

        <TextView
            android:id="@+id/title"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:layout_gravity="center"
            android:text="Student"
            android:textColor="@color/title_by_state" />
    </dev.anyselect.view.Selector>

    <dev.anyselect.view.SectionHeader
        android:id="@+id/wishes_header"
        android:layout_width="match_parent"
        android:layout_height="wrap_content" />

    <dev.anyselect.view.look.RowSelector
        android:id="@+id/all"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:text="All" />

    <EditText
        android:id="@+id/other_text"
        android:layout_width="match_parent"
        android:layout_height="48dp" />

    <FrameLayout
        android:id="@+id/parking"
        android:layout_width="match_parent"
        android:layout_height="wrap_content" />

    <Button
        android:id="@+id/submit"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:text="Send" />
</LinearLayout>
