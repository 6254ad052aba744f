<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/matrix_summary" />

        <dev.anyselect.view.SectionHeader
            android:id="@+id/size_question"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/matrix_paper_size" />

        <dev.anyselect.view.FlowLayout
            android:id="@+id/sizes"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            app:flowColumns="3" />

        <dev.anyselect.view.SectionHeader
            android:id="@+id/period_question"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/matrix_usage" />

        <dev.anyselect.view.FlowLayout
            android:id="@+id/tabs"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            app:flowColumns="3" />

        <TextView
            android:id="@+id/result"
            style="@style/Text.Result"
            android:layout_marginTop="8dp"
            android:minHeight="120dp" />
    </LinearLayout>
</ScrollView>
