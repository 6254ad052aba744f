<?xml version="1.0" encoding="utf-8"?>
<dev.anyselect.view.SelectorLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/layout"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:checkedButton="@+id/second">

    <RadioButton
        android:id="@+id/first"
        android:text="First" />

    <LinearLayout android:id="@+id/row">

        <RadioButton
            android:id="@id/second"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Second" />

        <dev.anyselect.view.look.ChipSelector
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="Third" />
    </LinearLayout>

    <dev.anyselect.view.SelectorLayout android:id="@+id/nested">

        <RadioButton android:text="Inner" />
    </dev.anyselect.view.SelectorLayout>
</dev.anyselect.view.SelectorLayout>
