<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">

    <dev.anyselect.view.Selector
        android:id="@+id/first"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:checked="true"
        app:selectorContent="@layout/content"
        app:selectorKey="miso"
        app:selectorSection="soup" />

    <view
        android:id="@+id/second"
        class="dev.anyselect.view.SelectorTest$Priced"
        android:layout_width="match_parent"
        android:layout_height="48dp"
        android:checked="true"
        android:enabled="false"
        android:text="Price "
        app:selectorKey="tea" />
</LinearLayout>
