<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:color="#9E9E9E" android:state_enabled="false" />
    <item android:color="#4A43C4" android:state_checked="true" />
    <item android:color="#444444" />
</selector>
