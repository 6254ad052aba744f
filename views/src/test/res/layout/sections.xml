<?xml version="1.0" encoding="utf-8"?>
<dev.anyselect.view.SelectorLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/layout"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    app:selectorMaximum="2"
    app:selectorMinimum="1"
    app:selectorMode="multiple"
    app:selectorOverflow="dropOldest"
    app:selectorSection="toppings">

    <dev.anyselect.view.SectionHeader android:text="Toppings" />

    <dev.anyselect.view.FlowLayout
        android:id="@+id/flow"
        android:layout_width="match_parent"
        app:flowAlignment="center"
        app:flowColumns="3"
        app:flowMaxRows="1"
        app:flowMoreView="@+id/more">

        <CheckBox
            android:id="@+id/shared"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:checked="true"
            android:text="Ham" />

        <CheckBox
            android:id="@id/shared"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Egg" />

        <Switch
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Nori" />

        <dev.anyselect.view.look.ChipSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Corn" />

        <Button
            android:id="@id/more"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content" />
    </dev.anyselect.view.FlowLayout>

    <dev.anyselect.view.look.RowSelector
        android:text="Other"
        app:selectorKey="other"
        app:selectorSection="sides" />

    <EditText
        android:id="@+id/field"
        android:layout_width="match_parent" />
</dev.anyselect.view.SelectorLayout>
