<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">
    <item android:alpha="0.3" android:color="?android:attr/colorForeground" android:state_enabled="false" />
    <item android:color="?android:attr/colorAccent" android:state_checked="true" />
    <item android:color="?android:attr/colorAccent" app:selectorStatePartial="true" />
    <item android:alpha="0.6" android:color="?android:attr/colorForeground" />
</selector>
