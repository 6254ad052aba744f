<?xml version="1.0" encoding="utf-8"?>
<CheckBox xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/medium"
    android:layout_width="wrap_content"
    android:layout_height="wrap_content"
    android:tag="medium"
    android:text="Medium" />
