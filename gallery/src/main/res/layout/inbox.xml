<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:fitsSystemWindows="true"
    android:orientation="vertical">

    <LinearLayout
        android:id="@+id/title_bar"
        style="@style/Bar">

        <ImageButton
            android:id="@+id/back"
            style="@style/BarAction"
            android:contentDescription="@string/app_back"
            android:src="@drawable/back" />

        <TextView
            style="@style/Text.BarTitle"
            android:text="@string/inbox_name" />

        <ImageButton
            android:id="@+id/refresh"
            style="@style/BarAction"
            android:contentDescription="@string/inbox_refresh"
            android:src="@drawable/refresh" />
    </LinearLayout>

    <LinearLayout
        android:id="@+id/selection_bar"
        style="@style/Bar"
        android:background="@color/card">

        <ImageButton
            android:id="@+id/clear"
            style="@style/BarAction"
            android:contentDescription="@string/inbox_clear"
            android:src="@drawable/close" />

        <TextView
            android:id="@+id/count"
            style="@style/Text.BarTitle" />

        <ImageButton
            android:id="@+id/all"
            style="@style/BarAction"
            android:contentDescription="@string/inbox_select_all"
            android:src="@drawable/select_all" />

        <ImageButton
            android:id="@+id/invert"
            style="@style/BarAction"
            android:contentDescription="@string/inbox_invert"
            android:src="@drawable/invert" />

        <ImageButton
            android:id="@+id/delete"
            style="@style/BarAction"
            android:contentDescription="@string/inbox_delete"
            android:src="@drawable/delete" />
    </LinearLayout>

    <EditText
        android:id="@+id/search"
        style="@style/Field"
        android:layout_marginStart="16dp"
        android:layout_marginTop="8dp"
        android:layout_marginEnd="16dp"
        android:layout_marginBottom="8dp"
        android:hint="@string/inbox_search"
        android:imeOptions="actionSearch|flagNoExtractUi"
        android:importantForAutofill="no"
        android:inputType="text"
        android:saveEnabled="false" />

    <TextView
        android:id="@+id/empty"
        style="@style/Text.Blurb"
        android:padding="16dp"
        android:text="@string/inbox_empty"
        android:visibility="gone" />

    <androidx.recyclerview.widget.RecyclerView
        android:id="@+id/list"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="1"
        android:scrollbars="vertical" />

    <LinearLayout
        android:id="@+id/undo_bar"
        style="@style/Bar"
        android:background="@color/card"
        android:paddingStart="16dp"
        android:paddingEnd="4dp">

        <TextView
            android:id="@+id/deleted"
            style="@style/Text"
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_weight="1"
            android:accessibilityLiveRegion="polite" />

        <Button
            android:id="@+id/undo"
            style="@style/Button.Text"
            android:text="@string/inbox_undo" />
    </LinearLayout>
</LinearLayout>
