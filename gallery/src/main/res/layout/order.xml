<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/order_summary" />

        <dev.anyselect.view.SectionHeader
            android:id="@+id/soup_question"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/order_soup" />

        <LinearLayout
            android:id="@+id/soups"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:orientation="vertical" />

        <dev.anyselect.view.SectionHeader
            android:id="@+id/main_question"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/order_main" />

        <LinearLayout
            android:id="@+id/mains"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:orientation="vertical" />

        <dev.anyselect.view.SectionHeader
            android:id="@+id/extras_question"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/order_extras" />

        <dev.anyselect.view.FlowLayout
            android:id="@+id/extras"
            style="@style/Chips" />

        <TextView
            android:id="@+id/result"
            style="@style/Text.Result" />
    </LinearLayout>
</ScrollView>
