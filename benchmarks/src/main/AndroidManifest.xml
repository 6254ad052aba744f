<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="dev.anyselect.benchmarks"
    android:versionCode="1"
    android:versionName="1">

    <uses-sdk
        android:minSdkVersion="23"
        android:targetSdkVersion="35" />

    <application
        android:icon="@android:drawable/sym_def_app_icon"
        android:theme="@style/Theme.Material3.Light.NoActionBar" />
</manifest>
