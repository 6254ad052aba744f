<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Text.Heading"
    android:layout_width="match_parent"
    android:layout_height="wrap_content" />
