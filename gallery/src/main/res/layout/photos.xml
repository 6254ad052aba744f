<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">

    <TextView
        style="@style/Text.Blurb"
        android:paddingEnd="16dp"
        android:paddingStart="16dp"
        android:text="@string/photos_summary" />

    <TextView
        android:id="@+id/count"
        style="@style/Text.Strong"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:paddingBottom="8dp"
        android:paddingEnd="16dp"
        android:paddingStart="16dp"
        android:paddingTop="8dp" />

    <androidx.recyclerview.widget.RecyclerView
        android:id="@+id/list"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="1"
        android:clipToPadding="false"
        android:paddingEnd="12dp"
        android:paddingStart="12dp"
        android:scrollbars="vertical" />
</LinearLayout>
