<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/survey_summary" />

        <dev.anyselect.view.SectionHeader
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/survey_how_do_you"
            app:selectorSection="travel" />

        <dev.anyselect.view.FlowLayout style="@style/Chips">

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_walk"
                app:selectorKey="walk"
                app:selectorSection="travel" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_bike"
                app:selectorKey="bike"
                app:selectorSection="travel" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_bus"
                app:selectorKey="bus"
                app:selectorSection="travel" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_car"
                app:selectorKey="car"
                app:selectorSection="travel" />
        </dev.anyselect.view.FlowLayout>

        <dev.anyselect.view.SectionHeader
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/survey_if_by_car"
            app:selectorSection="parking" />

        <dev.anyselect.view.FlowLayout style="@style/Chips">

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_street"
                app:selectorKey="street"
                app:selectorSection="parking" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_garage"
                app:selectorKey="garage"
                app:selectorSection="parking" />
        </dev.anyselect.view.FlowLayout>

        <dev.anyselect.view.SectionHeader
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/survey_what_would_help"
            app:selectorSection="wishes" />

        <dev.anyselect.view.FlowLayout style="@style/Chips">

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_bike_lanes"
                app:selectorKey="bike"
                app:selectorSection="wishes" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_lower_fares"
                app:selectorKey="lower"
                app:selectorSection="wishes" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_later_buses"
                app:selectorKey="later"
                app:selectorSection="wishes" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_more_seats"
                app:selectorKey="more"
                app:selectorSection="wishes" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_none_of_these"
                app:selectorKey="none"
                app:selectorSection="wishes" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/survey_other"
                app:selectorKey="other"
                app:selectorSection="wishes" />
        </dev.anyselect.view.FlowLayout>

        <EditText
            android:id="@+id/other"
            style="@style/Field"
            android:autofillHints="wish"
            android:hint="@string/survey_something_else"
            android:inputType="text" />

        <Button
            android:id="@+id/submit"
            style="@style/Button"
            android:text="@string/survey_submit" />

        <TextView
            android:id="@+id/result"
            style="@style/Text.Result"
            android:visibility="gone" />
    </LinearLayout>
</ScrollView>
