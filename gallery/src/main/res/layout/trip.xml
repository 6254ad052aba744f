<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout
        style="@style/Page"
        android:clipToPadding="false">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/trip_summary" />

        <TextView
            style="@style/Text.Heading"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/trip_journey" />

        <dev.anyselect.view.SelectorLayout
            android:id="@+id/journey"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:baselineAligned="false"
            android:orientation="horizontal">

            <dev.anyselect.view.look.SegmentSelector
                android:layout_width="0dp"
                android:layout_height="match_parent"
                android:layout_weight="1"
                android:maxLines="4"
                android:text="@string/trip_single"
                app:selectorKey="single"
                android:checked="true" />

            <dev.anyselect.view.look.SegmentSelector
                android:layout_width="0dp"
                android:layout_height="match_parent"
                android:layout_weight="1"
                android:maxLines="4"
                android:text="@string/trip_both"
                app:selectorKey="both" />
        </dev.anyselect.view.SelectorLayout>

        <TextView
            style="@style/Text.Heading"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/trip_day" />

        <dev.anyselect.view.SelectorScrollView
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:layout_marginStart="-16dp"
            android:layout_marginEnd="-16dp"
            android:scrollbars="none">

            <LinearLayout
                android:id="@+id/days"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:divider="@drawable/gap"
                android:orientation="horizontal"
                android:paddingStart="16dp"
                android:paddingEnd="16dp"
                android:showDividers="middle" />
        </dev.anyselect.view.SelectorScrollView>

        <TextView
            style="@style/Text.Heading"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/trip_stops" />

        <dev.anyselect.view.FlowLayout
            android:id="@+id/stops"
            style="@style/Chips" />

        <TextView
            style="@style/Text.Heading"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/trip_fare" />

        <dev.anyselect.view.SelectorLayout
            android:id="@+id/fare"
            android:layout_width="match_parent"
            android:layout_height="wrap_content">

            <dev.anyselect.view.look.RowSelector
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/trip_saver"
                app:selectorKey="saver"
                app:selectorMarkAtEnd="true"
                app:selectorSubtitle="@string/trip_saver_note"
                app:selectorTrailingText="@string/trip_saver_price" />

            <dev.anyselect.view.look.RowSelector
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/trip_flexible"
                app:selectorKey="flexible"
                app:selectorMarkAtEnd="true"
                app:selectorSubtitle="@string/trip_flexible_note"
                app:selectorTrailingText="@string/trip_flexible_price" />
        </dev.anyselect.view.SelectorLayout>
    </LinearLayout>
</ScrollView>
