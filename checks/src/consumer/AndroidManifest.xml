<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="consumer">

    <uses-sdk android:minSdkVersion="23" android:targetSdkVersion="35" />

    <application android:theme="@style/Theme.Material3.Light.NoActionBar">
        <activity android:name="consumer.OrderActivity" />
    </application>
</manifest>
