<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/teams_summary" />

        <LinearLayout
            android:id="@+id/form"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:orientation="vertical" />

        <Button
            android:id="@+id/find"
            style="@style/Button"
            android:text="@string/teams_find_a_team" />

        <TextView
            android:id="@+id/result"
            style="@style/Text.Result"
            android:visibility="gone" />
    </LinearLayout>
</ScrollView>
