<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="dev.anyselect.checks">

    <uses-sdk android:minSdkVersion="23" android:targetSdkVersion="35" />

    <application android:theme="@android:style/Theme.Material.Light.NoActionBar" />
</manifest>
