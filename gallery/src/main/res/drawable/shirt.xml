<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="120dp"
    android:height="120dp"
    android:viewportWidth="120"
    android:viewportHeight="120">
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M44,14q16,14 32,0l22,8 18,26 -18,11 -8,-10v57q-30,6 -60,0v-57l-8,10 -18,-11 18,-26z" />
</vector>
