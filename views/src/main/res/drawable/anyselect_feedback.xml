<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <ripple android:color="@color/anyselect_ripple">
            <item android:id="@android:id/mask">
                <shape>
                    <corners android:radius="12dp" />
                    <solid android:color="@android:color/white" />
                </shape>
            </item>
        </ripple>
    </item>
    <item>
        <selector>
            <item android:state_focused="true">
                <shape>
                    <corners android:radius="12dp" />
                    <stroke
                        android:width="3dp"
                        android:color="?android:attr/colorForeground" />
                </shape>
            </item>
        </selector>
    </item>
</layer-list>
