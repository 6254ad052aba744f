<?xml version="1.0" encoding="utf-8"?>
<dev.anyselect.view.SelectorLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="wrap_content">

    <dev.anyselect.view.FlowLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        app:flowHorizontalSpacing="8dp">

        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o0" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o1" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o2" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o3" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o4" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o5" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o6" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o7" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o8" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o9" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o10" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o11" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o12" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o13" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o14" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o15" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o16" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o17" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o18" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o19" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o20" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o21" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o22" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o23" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o24" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o25" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o26" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o27" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o28" />
        <dev.anyselect.view.look.ChipSelector android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/option" app:selectorKey="o29" />
    </dev.anyselect.view.FlowLayout>
</dev.anyselect.view.SelectorLayout>
