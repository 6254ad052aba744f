<?xml version="1.0" encoding="utf-8"?>
<RadioGroup xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/size"
    android:layout_width="match_parent" android:layout_height="wrap_content">

    <RadioButton android:id="@+id/small" android:text="Small"
        android:layout_width="wrap_content" android:layout_height="wrap_content" />
    <RadioButton android:id="@+id/large" android:text="Large"
        android:layout_width="wrap_content" android:layout_height="wrap_content" />
</RadioGroup>
