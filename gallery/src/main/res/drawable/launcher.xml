<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp"
    android:height="48dp"
    android:viewportWidth="48"
    android:viewportHeight="48">
    <path
        android:fillColor="#4A43C4"
        android:pathData="M2,24a22,22 0,1 0,44,0a22,22 0,1 0,-44,0z" />
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M19,15a5,5 0,1 0,10,0a5,5 0,1 0,-10,0z" />
    <path
        android:pathData="M11,30a4,4 0,1 0,8,0a4,4 0,1 0,-8,0z"
        android:strokeWidth="2"
        android:strokeColor="#FFFFFF"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path
        android:pathData="M29,30a4,4 0,1 0,8,0a4,4 0,1 0,-8,0z"
        android:strokeWidth="2"
        android:strokeColor="#FFFFFF"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
