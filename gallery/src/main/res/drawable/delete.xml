<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M4,7h16M9,7v-3h6v3M6,7l1,13h10l1,-13M10,11v5M14,11v5"
        android:strokeWidth="2"
        android:strokeColor="@color/ink"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
