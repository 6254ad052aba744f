<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">

    <androidx.recyclerview.widget.RecyclerView
        android:id="@+id/list"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="1"
        android:paddingEnd="16dp"
        android:paddingStart="16dp"
        android:scrollbarStyle="outsideOverlay"
        android:scrollbars="vertical" />

    <View
        android:layout_width="match_parent"
        android:layout_height="1dp"
        android:background="@color/outline" />

    <dev.anyselect.view.FlowLayout
        android:id="@+id/actions"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:paddingBottom="8dp"
        android:paddingEnd="16dp"
        android:paddingStart="16dp"
        app:flowVerticalAlignment="center">

        <CheckBox
            android:id="@+id/long_interview"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:layout_marginEnd="4dp"
            android:minHeight="48dp"
            android:text="@string/household_long" />

        <Button
            android:id="@+id/add"
            style="@style/Button.Text"
            android:text="@string/household_add" />

        <Button
            android:id="@+id/remove"
            style="@style/Button.Text"
            android:text="@string/household_remove" />

        <Button
            android:id="@+id/submit"
            style="@style/Button"
            android:layout_marginTop="0dp"
            android:text="@string/household_submit" />
    </dev.anyselect.view.FlowLayout>

    <TextView
        android:id="@+id/result"
        style="@style/Text.Result"
        android:layout_margin="16dp"
        android:visibility="gone" />
</LinearLayout>
