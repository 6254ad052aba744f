<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="28dp"
    android:height="28dp"
    android:viewportWidth="28"
    android:viewportHeight="28">
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M0,14a14,14 0,1 0,28,0a14,14 0,1 0,-28,0z" />
    <path
        android:fillColor="#4A43C4"
        android:pathData="M2,14a12,12 0,1 0,24,0a12,12 0,1 0,-24,0z" />
    <path
        android:pathData="M8.5,14.5l4,4 7,-8"
        android:strokeWidth="2.5"
        android:strokeColor="#FFFFFF"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
