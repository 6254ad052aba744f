<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android"
    android:constantSize="true">
    <item android:drawable="@drawable/tick" android:state_checked="true" />
    <item android:drawable="@android:color/transparent" />
</selector>
