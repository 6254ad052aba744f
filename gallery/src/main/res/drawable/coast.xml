<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="88dp"
    android:height="88dp"
    android:viewportWidth="88"
    android:viewportHeight="88">
    <clip-path android:pathData="M16,0h56q16,0 16,16v56q0,16 -16,16h-56q-16,0 -16,-16v-56q0,-16 16,-16z" />
    <path
        android:fillColor="#FFE3C2"
        android:pathData="M0,0h88v88h-88z" />
    <path
        android:fillColor="#FF9F68"
        android:pathData="M12,44a14,14 0,1 0,28,0a14,14 0,1 0,-28,0z" />
    <path
        android:fillColor="#3AA0C8"
        android:pathData="M0,48h88v40h-88z" />
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M60,18v28h-16zM63,26l11,20h-11z" />
    <path
        android:fillColor="#34425E"
        android:pathData="M44,49h30l-5,7h-20z" />
    <path
        android:fillColor="#1F7FA8"
        android:pathData="M0,66q11,-6 22,0t22,0t22,0t22,0v22h-88z" />
    <path
        android:fillColor="#F4D58D"
        android:pathData="M0,78q40,-8 88,6v4h-88z" />
</vector>
