<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:alpha="0.14" android:color="?android:attr/colorForeground" android:state_enabled="false" />
    <item android:alpha="0.42" android:color="?android:attr/colorForeground" />
</selector>
