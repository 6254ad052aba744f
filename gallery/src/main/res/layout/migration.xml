<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/migration_summary" />

        <dev.anyselect.view.SelectorLayout
            android:id="@+id/delivery"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:checkedButton="@+id/collect">

            <TextView
                style="@style/Text.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/migration_delivery" />

            <RelativeLayout
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:background="@drawable/card"
                android:padding="8dp">

                <RadioButton
                    android:id="@+id/collect"
                    style="@style/Radio"
                    android:layout_alignParentStart="true"
                    android:text="@string/migration_collect" />

                <RadioButton
                    android:id="@+id/locker"
                    style="@style/Radio"
                    android:layout_alignParentStart="true"
                    android:layout_below="@id/collect"
                    android:text="@string/migration_locker" />

                <TextView
                    style="@style/Text.Note"
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_alignBaseline="@id/collect"
                    android:layout_alignParentEnd="true"
                    android:layout_marginEnd="8dp"
                    android:layout_toEndOf="@id/collect"
                    android:text="@string/migration_free"
                    android:textAlignment="viewEnd" />

                <TextView
                    style="@style/Text.Note"
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_alignBaseline="@id/locker"
                    android:layout_alignParentEnd="true"
                    android:layout_marginEnd="8dp"
                    android:layout_toEndOf="@id/locker"
                    android:text="@string/migration_free"
                    android:textAlignment="viewEnd" />
            </RelativeLayout>

            <TableLayout
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:layout_marginTop="12dp"
                android:background="@drawable/card"
                android:padding="8dp"
                android:shrinkColumns="*"
                android:stretchColumns="*">

                <TableRow>

                    <RadioButton
                        android:id="@+id/monday"
                        style="@style/Radio"
                        android:text="@string/migration_mon" />

                    <RadioButton
                        android:id="@+id/tuesday"
                        style="@style/Radio"
                        android:text="@string/migration_tue" />
                </TableRow>

                <TableRow>

                    <RadioButton
                        android:id="@+id/wednesday"
                        style="@style/Radio"
                        android:text="@string/migration_wed" />

                    <RadioButton
                        android:id="@+id/thursday"
                        style="@style/Radio"
                        android:text="@string/migration_thu" />
                </TableRow>
            </TableLayout>
        </dev.anyselect.view.SelectorLayout>

        <TextView
            android:id="@+id/result"
            style="@style/Text.Result" />
    </LinearLayout>
</ScrollView>
