<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="88dp"
    android:height="88dp"
    android:viewportWidth="88"
    android:viewportHeight="88">
    <clip-path android:pathData="M16,0h56q16,0 16,16v56q0,16 -16,16h-56q-16,0 -16,-16v-56q0,-16 16,-16z" />
    <path
        android:fillColor="#CFE4FA"
        android:pathData="M0,0h88v88h-88z" />
    <path
        android:fillColor="#FFD166"
        android:pathData="M60,20a8,8 0,1 0,16,0a8,8 0,1 0,-16,0z" />
    <path
        android:fillColor="#7C93C3"
        android:pathData="M34,88L62,38 96,88z" />
    <path
        android:fillColor="#44598C"
        android:pathData="M-8,88L32,22 72,88z" />
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M32,22L43,40 37,37 32,43 27,37 21,40z" />
    <path
        android:fillColor="#4E9B72"
        android:pathData="M0,78q24,-10 46,-2t42,-2v14h-88z" />
</vector>
