<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:fitsSystemWindows="true"
    android:orientation="vertical">

    <LinearLayout style="@style/Bar">

        <ImageButton
            android:id="@+id/back"
            style="@style/BarAction"
            android:contentDescription="@string/app_back"
            android:src="@drawable/back" />

        <TextView
            android:id="@+id/title"
            style="@style/Text.BarTitle" />
    </LinearLayout>

    <FrameLayout
        android:id="@+id/recipe"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="1" />
</LinearLayout>
