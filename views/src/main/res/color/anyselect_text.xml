<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">
    <item android:alpha="0.38" android:color="?android:attr/colorForeground" android:state_enabled="false" />
    <item android:alpha="0.58" android:color="?android:attr/colorForeground" app:selectorStateUnavailable="true" />
    <item android:alpha="0.9" android:color="?android:attr/colorForeground" />
</selector>
