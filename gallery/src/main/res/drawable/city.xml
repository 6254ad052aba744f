<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="88dp"
    android:height="88dp"
    android:viewportWidth="88"
    android:viewportHeight="88">
    <clip-path android:pathData="M16,0h56q16,0 16,16v56q0,16 -16,16h-56q-16,0 -16,-16v-56q0,-16 16,-16z" />
    <path
        android:fillColor="#3B3A78"
        android:pathData="M0,0h88v88h-88z" />
    <path
        android:fillColor="#FFF1BF"
        android:pathData="M63,18a7,7 0,1 0,14,0a7,7 0,1 0,-14,0z" />
    <path
        android:fillColor="#6F6CC4"
        android:pathData="M4,46h20v42h-20zM62,40h22v48h-22z" />
    <path
        android:fillColor="#A5A1F0"
        android:pathData="M22,22h24v66h-24z" />
    <path
        android:fillColor="#8581DC"
        android:pathData="M46,52h20v36h-20z" />
    <path
        android:fillColor="#FFF1BF"
        android:pathData="M27,30h5v6h-5zM36,30h5v6h-5zM27,43h5v6h-5zM36,56h5v6h-5zM27,69h5v6h-5zM53,60h5v6h-5zM53,73h5v6h-5zM72,48h5v6h-5zM10,55h5v6h-5zM72,62h5v6h-5z" />
</vector>
