<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">

        <TextView
            style="@style/Text.Blurb"
            android:text="@string/profile_summary" />

        <dev.anyselect.view.SectionHeader
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/profile_which_describes_you" />

        <dev.anyselect.view.FlowLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:layout_marginTop="8dp"
            app:flowColumns="@integer/two_columns"
            app:flowHorizontalSpacing="12dp"
            app:flowVerticalAlignment="fill"
            app:flowVerticalSpacing="12dp">

            <dev.anyselect.view.Selector
                style="@style/Profile"
                app:selectorKey="student">

                <LinearLayout style="@style/Profile.Titles">

                    <TextView
                        style="@style/Text.ProfileTitle"
                        android:text="@string/profile_student" />

                    <TextView
                        style="@style/Text.ProfileNote"
                        android:text="@string/profile_at_school_or" />
                </LinearLayout>
            </dev.anyselect.view.Selector>

            <dev.anyselect.view.Selector
                style="@style/Profile"
                app:selectorKey="staff">

                <LinearLayout style="@style/Profile.Titles">

                    <TextView
                        style="@style/Text.ProfileTitle"
                        android:text="@string/profile_staff" />

                    <TextView
                        style="@style/Text.ProfileNote"
                        android:text="@string/profile_working_for_a" />
                </LinearLayout>
            </dev.anyselect.view.Selector>

            <dev.anyselect.view.Selector
                style="@style/Profile"
                app:selectorKey="freelance">

                <LinearLayout style="@style/Profile.Titles">

                    <TextView
                        style="@style/Text.ProfileTitle"
                        android:text="@string/profile_freelance" />

                    <TextView
                        style="@style/Text.ProfileNote"
                        android:text="@string/profile_working_for_myself" />
                </LinearLayout>
            </dev.anyselect.view.Selector>

            <dev.anyselect.view.Selector
                style="@style/Profile"
                app:selectorKey="retired">

                <LinearLayout style="@style/Profile.Titles">

                    <TextView
                        style="@style/Text.ProfileTitle"
                        android:text="@string/profile_retired" />

                    <TextView
                        style="@style/Text.ProfileNote"
                        android:text="@string/profile_done_with_all" />
                </LinearLayout>
            </dev.anyselect.view.Selector>

            <dev.anyselect.view.Selector
                style="@style/Profile"
                app:selectorKey="carer">

                <LinearLayout style="@style/Profile.Titles">

                    <TextView
                        style="@style/Text.ProfileTitle"
                        android:text="@string/profile_carer" />

                    <TextView
                        style="@style/Text.ProfileNote"
                        android:text="@string/profile_looking_after_family" />
                </LinearLayout>
            </dev.anyselect.view.Selector>

            <dev.anyselect.view.Selector
                style="@style/Profile"
                app:selectorKey="looking">

                <LinearLayout style="@style/Profile.Titles">

                    <TextView
                        style="@style/Text.ProfileTitle"
                        android:text="@string/profile_looking" />

                    <TextView
                        style="@style/Text.ProfileNote"
                        android:text="@string/profile_between_two_jobs" />
                </LinearLayout>
            </dev.anyselect.view.Selector>
        </dev.anyselect.view.FlowLayout>

        <TextView
            android:id="@+id/result"
            style="@style/Text.Result" />
    </LinearLayout>
</ScrollView>
