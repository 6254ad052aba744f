<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="20dp"
    android:height="20dp"
    android:viewportWidth="20"
    android:viewportHeight="20">
    <path
        android:pathData="M4,10.5l4,4 8,-9"
        android:strokeWidth="2.2"
        android:strokeColor="@color/on_accent"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
