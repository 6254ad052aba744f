<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Base.Gallery" parent="android:Theme.Material.Light.NoActionBar">
        <item name="android:windowLightStatusBar">true</item>
    </style>

    <style name="Theme.Gallery" parent="Base.Gallery">
        <item name="android:colorAccent">@color/accent</item>
        <item name="android:colorBackground">@color/page</item>
        <item name="android:statusBarColor">@color/page</item>
        <item name="android:windowBackground">@color/page</item>
        <item name="android:windowSoftInputMode">stateHidden|adjustResize</item>
    </style>
</resources>
