<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    xmlns:tools="http://schemas.android.com/tools"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="vertical">

    <dev.anyselect.view.look.RowSelector
        android:id="@+id/day"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:accessibilityHeading="true"
        android:paddingStart="16dp"
        android:paddingEnd="18dp"
        android:textColor="@color/note"
        android:textSize="14sp"
        app:selectorMarkAtEnd="true" />

    <dev.anyselect.view.Selector
        android:id="@+id/mail"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:background="@drawable/mail_row"
        android:minHeight="64dp"
        android:paddingStart="16dp"
        android:paddingTop="8dp"
        android:paddingEnd="16dp"
        android:paddingBottom="8dp">

        <FrameLayout
            android:layout_width="40dp"
            android:layout_height="40dp"
            android:layout_gravity="start|center_vertical"
            android:background="@drawable/avatar">

            <TextView
                android:id="@+id/initial"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:layout_gravity="center"
                android:importantForAccessibility="no"
                android:textColor="@color/avatar_text"
                android:textSize="@dimen/avatar_text"
                tools:ignore="SpUsage" />
        </FrameLayout>

        <LinearLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:layout_gravity="center_vertical"
            android:layout_marginStart="56dp"
            android:orientation="vertical">

            <TextView
                android:id="@+id/sender"
                style="@style/Text.Strong"
                android:layout_width="match_parent"
                android:layout_height="wrap_content" />

            <TextView
                android:id="@+id/subject"
                style="@style/Text.Note"
                android:layout_width="match_parent"
                android:layout_height="wrap_content" />
        </LinearLayout>
    </dev.anyselect.view.Selector>
</LinearLayout>
