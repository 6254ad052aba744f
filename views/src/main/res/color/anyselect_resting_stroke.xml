<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">
    <item android:color="@android:color/transparent" android:state_checked="true" />
    <item android:alpha="0.42" android:color="?android:attr/colorForeground" app:selectorStateUnavailable="true" />
    <item android:alpha="0.16" android:color="?android:attr/colorForeground" />
</selector>
