<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M6,6l12,12M18,6l-12,12"
        android:strokeWidth="2"
        android:strokeColor="@color/ink"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
