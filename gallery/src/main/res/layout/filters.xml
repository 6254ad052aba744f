<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/filters_summary" />

        <LinearLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:layout_marginTop="16dp"
            android:background="@drawable/card"
            android:orientation="vertical"
            android:paddingBottom="16dp"
            android:paddingEnd="16dp"
            android:paddingStart="16dp">

            <dev.anyselect.view.SectionHeader
                android:id="@+id/brand_question"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/filters_brand" />

            <dev.anyselect.view.look.RowSelector
                android:id="@+id/all_brands"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/filters_all_brands"
                android:textStyle="bold" />

            <LinearLayout
                android:id="@+id/brands"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:orientation="vertical"
                android:paddingEnd="0dp"
                android:paddingStart="24dp" />

            <dev.anyselect.view.SelectorLayout
                android:id="@+id/price"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                app:selectorMode="singleOrNone"
                app:selectorSection="price">

                <dev.anyselect.view.SectionHeader
                    android:layout_width="match_parent"
                    android:layout_height="wrap_content"
                    android:text="@string/filters_price" />

                <dev.anyselect.view.FlowLayout style="@style/Chips">

                    <dev.anyselect.view.look.ChipSelector
                        android:id="@+id/budget"
                        android:layout_width="wrap_content"
                        android:layout_height="wrap_content"
                        android:text="@string/filters_budget" />

                    <dev.anyselect.view.look.ChipSelector
                        android:id="@+id/middle"
                        android:layout_width="wrap_content"
                        android:layout_height="wrap_content"
                        android:text="@string/filters_mid_range" />

                    <dev.anyselect.view.look.ChipSelector
                        android:id="@+id/premium"
                        android:layout_width="wrap_content"
                        android:layout_height="wrap_content"
                        android:text="@string/filters_premium" />
                </dev.anyselect.view.FlowLayout>
            </dev.anyselect.view.SelectorLayout>

            <Button
                android:id="@+id/apply"
                style="@style/Button" />

            <Button
                android:id="@+id/reset"
                style="@style/Button.Text"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/filters_reset" />
        </LinearLayout>
    </LinearLayout>
</ScrollView>
