<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_checked="true">
        <layer-list>
            <item>
                <shape android:shape="oval">
                    <solid android:color="@color/accent" />
                </shape>
            </item>
            <item
                android:drawable="@drawable/check"
                android:gravity="center" />
        </layer-list>
    </item>
    <item>
        <shape android:shape="oval">
            <solid android:color="@color/outline" />
        </shape>
    </item>
</selector>
