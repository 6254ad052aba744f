<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.consumer">

    <uses-sdk android:minSdkVersion="23" android:targetSdkVersion="35" />

    <application android:theme="@style/App">
        <activity android:name="com.example.consumer.OrderActivity" />
    </application>
</manifest>
