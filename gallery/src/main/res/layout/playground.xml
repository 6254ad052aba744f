<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/playground_summary" />

        <dev.anyselect.view.SectionHeader
            android:id="@+id/direction_question"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/playground_direction" />

        <HorizontalScrollView
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:fillViewport="true">

            <dev.anyselect.view.SelectorLayout
                android:id="@+id/direction"
                style="@style/Strip"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content">

                <dev.anyselect.view.look.ChipSelector
                    android:id="@+id/across"
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:checked="true"
                    android:text="@string/playground_across" />

                <dev.anyselect.view.look.ChipSelector
                    android:id="@+id/down"
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:text="@string/playground_down" />
            </dev.anyselect.view.SelectorLayout>
        </HorizontalScrollView>

        <dev.anyselect.view.SectionHeader
            android:id="@+id/gravity_question"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/playground_gravity" />

        <dev.anyselect.view.SelectorLayout
            android:id="@+id/gravity"
            style="@style/Strip"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:orientation="vertical">

            <dev.anyselect.view.look.ChipSelector
                android:id="@+id/to_start"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:checked="true"
                android:text="@string/playground_start" />

            <dev.anyselect.view.look.ChipSelector
                android:id="@+id/to_middle"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/playground_middle" />

            <dev.anyselect.view.look.ChipSelector
                android:id="@+id/to_end"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/playground_end" />
        </dev.anyselect.view.SelectorLayout>

        <dev.anyselect.view.SelectorLayout
            android:id="@+id/alignment"
            android:layout_width="match_parent"
            android:layout_height="wrap_content">

            <dev.anyselect.view.SectionHeader
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/playground_flow" />

            <dev.anyselect.view.FlowLayout style="@style/Chips">

                <dev.anyselect.view.look.ChipSelector
                    android:id="@+id/align_start"
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:checked="true"
                    android:text="@string/playground_ragged" />

                <dev.anyselect.view.look.ChipSelector
                    android:id="@+id/align_center"
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:text="@string/playground_centred" />

                <dev.anyselect.view.look.ChipSelector
                    android:id="@+id/align_justify"
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:text="@string/playground_justified" />
            </dev.anyselect.view.FlowLayout>
        </dev.anyselect.view.SelectorLayout>

        <dev.anyselect.view.SelectorLayout
            android:id="@+id/switches"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            app:selectorMode="multiple">

            <dev.anyselect.view.look.RowSelector
                android:id="@+id/columns"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/playground_two_columns" />

            <dev.anyselect.view.look.RowSelector
                android:id="@+id/limit"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:checked="true"
                android:text="@string/playground_two_rows_at" />

            <dev.anyselect.view.look.RowSelector
                android:id="@+id/enabled"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:checked="true"
                android:text="@string/playground_enabled" />
        </dev.anyselect.view.SelectorLayout>

        <dev.anyselect.view.FlowLayout
            android:id="@+id/fruit"
            style="@style/Chips"
            android:layout_marginTop="8dp"
            android:background="@drawable/card"
            android:padding="8dp"
            app:flowMoreView="@+id/more"
            app:flowVerticalAlignment="center">

            <Button
                android:id="@+id/more"
                style="@style/Button.Text" />
        </dev.anyselect.view.FlowLayout>

        <Button
            android:id="@+id/clear"
            style="@style/Button"
            android:text="@string/playground_clear_fruit" />
    </LinearLayout>
</ScrollView>
