<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android"
    android:color="@color/on_accent">
    <item>
        <shape>
            <corners android:radius="26dp" />
            <solid android:color="@color/button_fill" />
        </shape>
    </item>
</ripple>
