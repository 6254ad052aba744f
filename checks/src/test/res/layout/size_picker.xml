<?xml version="1.0" encoding="utf-8"?>
<dev.anyselect.view.SelectorLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/size"
    android:layout_width="match_parent" android:layout_height="wrap_content">

    <dev.anyselect.view.look.RowSelector android:id="@+id/small" android:text="Small"
        android:layout_width="match_parent" android:layout_height="wrap_content" />
    <dev.anyselect.view.look.RowSelector android:id="@+id/large" android:text="Large"
        android:layout_width="match_parent" android:layout_height="wrap_content" />
</dev.anyselect.view.SelectorLayout>
