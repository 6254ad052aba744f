<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/presets_summary" />

        <dev.anyselect.view.SelectorLayout
            android:id="@+id/presets"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:layout_marginTop="16dp"
            android:baselineAligned="false"
            android:checkedButton="@+id/medium"
            android:orientation="horizontal">

            <dev.anyselect.view.look.PresetSelector
                android:id="@+id/brief"
                android:layout_width="0dp"
                android:layout_height="wrap_content"
                android:layout_weight="1"
                android:text="@string/presets_10"
                app:selectorKey="10"
                app:selectorSubtitle="@string/presets_min" />

            <dev.anyselect.view.look.PresetSelector
                android:id="@+id/medium"
                android:layout_width="0dp"
                android:layout_height="wrap_content"
                android:layout_marginEnd="12dp"
                android:layout_marginStart="12dp"
                android:layout_weight="1"
                android:text="@string/presets_25"
                app:selectorKey="25"
                app:selectorSubtitle="@string/presets_min" />

            <dev.anyselect.view.look.PresetSelector
                android:id="@+id/lengthy"
                android:layout_width="0dp"
                android:layout_height="wrap_content"
                android:layout_weight="1"
                android:text="@string/presets_45"
                app:selectorKey="45"
                app:selectorSubtitle="@string/presets_min" />
        </dev.anyselect.view.SelectorLayout>

        <TextView
            style="@style/Text.Heading"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:labelFor="@+id/minutes"
            android:text="@string/presets_minutes" />

        <EditText
            android:id="@+id/minutes"
            style="@style/Field"
            android:autofillHints="duration"
            android:inputType="number"
            android:maxLength="3" />
    </LinearLayout>
</ScrollView>
