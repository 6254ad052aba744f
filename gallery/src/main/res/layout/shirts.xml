<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/shirts_summary" />

        <ImageView
            android:id="@+id/shirt"
            android:layout_width="match_parent"
            android:layout_height="120dp"
            android:importantForAccessibility="no"
            android:src="@drawable/shirt" />

        <dev.anyselect.view.SectionHeader
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/shirts_colour"
            app:selectorSection="colour" />

        <dev.anyselect.view.FlowLayout style="@style/Chips">

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:icon="@drawable/swatch_red"
                android:text="@string/shirts_red"
                app:selectorKey="red"
                app:selectorSection="colour" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:icon="@drawable/swatch_blue"
                android:text="@string/shirts_blue"
                app:selectorKey="blue"
                app:selectorSection="colour" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:icon="@drawable/swatch_green"
                android:text="@string/shirts_green"
                app:selectorKey="green"
                app:selectorSection="colour" />
        </dev.anyselect.view.FlowLayout>

        <dev.anyselect.view.SectionHeader
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/shirts_size"
            app:selectorSection="size" />

        <dev.anyselect.view.FlowLayout style="@style/Chips">

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/shirts_s"
                app:selectorKey="s"
                app:selectorSection="size" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/shirts_m"
                app:selectorKey="m"
                app:selectorSection="size" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/shirts_l"
                app:selectorKey="l"
                app:selectorSection="size" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/shirts_xl"
                app:selectorKey="xl"
                app:selectorSection="size" />
        </dev.anyselect.view.FlowLayout>

        <dev.anyselect.view.SectionHeader
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/shirts_sleeve"
            app:selectorSection="sleeve" />

        <dev.anyselect.view.FlowLayout style="@style/Chips">

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/shirts_short"
                app:selectorKey="short"
                app:selectorSection="sleeve" />

            <dev.anyselect.view.look.ChipSelector
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:text="@string/shirts_long"
                app:selectorKey="long"
                app:selectorSection="sleeve" />
        </dev.anyselect.view.FlowLayout>

        <TextView
            android:id="@+id/result"
            style="@style/Text.Result" />

        <Button
            android:id="@+id/buy"
            style="@style/Button"
            android:text="@string/shirts_add_to_basket" />
    </LinearLayout>
</ScrollView>
