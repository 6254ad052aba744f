<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/modes_summary" />

        <dev.anyselect.view.SelectorLayout
            android:id="@+id/modes"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:checkedButton="@+id/stretch">

            <dev.anyselect.view.SectionHeader
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/modes_mode" />

            <dev.anyselect.view.look.RowSelector
                android:id="@+id/single"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/modes_one_day"
                app:selectorSubtitle="@string/modes_the_newest_choice" />

            <dev.anyselect.view.look.RowSelector
                android:id="@+id/multiple"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/modes_any_days"
                app:selectorSubtitle="@string/modes_each_tap_toggles" />

            <dev.anyselect.view.look.RowSelector
                android:id="@+id/stretch"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/modes_a_stretch"
                app:selectorSubtitle="@string/modes_two_taps_fill" />
        </dev.anyselect.view.SelectorLayout>

        <dev.anyselect.view.SectionHeader
            android:id="@+id/question"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/modes_when_are_you" />

        <dev.anyselect.view.FlowLayout
            android:id="@+id/days"
            style="@style/Chips" />
    </LinearLayout>
</ScrollView>
