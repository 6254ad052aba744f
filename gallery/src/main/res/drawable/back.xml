<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:autoMirrored="true"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M20,12h-15M11,6l-6,6 6,6"
        android:strokeWidth="2"
        android:strokeColor="@color/ink"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
