<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/triangle_summary" />

        <androidx.constraintlayout.widget.ConstraintLayout
            android:id="@+id/places"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:layout_marginTop="16dp">

            <dev.anyselect.view.look.TileSelector
                android:id="@+id/mountains"
                android:layout_width="0dp"
                android:layout_height="wrap_content"
                android:icon="@drawable/mountains"
                android:text="@string/triangle_peaks"
                app:layout_constraintEnd_toEndOf="parent"
                app:layout_constraintStart_toStartOf="parent"
                app:layout_constraintTop_toTopOf="parent"
                app:layout_constraintWidth_percent="0.48"
                app:selectorIconSize="88dp" />

            <dev.anyselect.view.look.TileSelector
                android:id="@+id/coast"
                android:layout_width="0dp"
                android:layout_height="wrap_content"
                android:layout_marginTop="16dp"
                android:icon="@drawable/coast"
                android:text="@string/triangle_coast"
                app:layout_constraintStart_toStartOf="parent"
                app:layout_constraintTop_toBottomOf="@id/mountains"
                app:layout_constraintWidth_percent="0.48"
                app:selectorIconSize="88dp" />

            <dev.anyselect.view.look.TileSelector
                android:id="@+id/city"
                android:layout_width="0dp"
                android:layout_height="wrap_content"
                android:icon="@drawable/city"
                android:text="@string/triangle_city"
                app:layout_constraintEnd_toEndOf="parent"
                app:layout_constraintTop_toTopOf="@id/coast"
                app:layout_constraintWidth_percent="0.48"
                app:selectorIconSize="88dp" />
        </androidx.constraintlayout.widget.ConstraintLayout>

        <TextView
            android:id="@+id/result"
            style="@style/Text.Result" />
    </LinearLayout>
</ScrollView>
