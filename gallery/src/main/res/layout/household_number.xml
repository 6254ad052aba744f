<?xml version="1.0" encoding="utf-8"?>
<EditText xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Field"
    android:hint="@string/home_rooms_hint"
    android:imeOptions="actionDone"
    android:importantForAutofill="no"
    android:inputType="number"
    android:maxLength="3" />
