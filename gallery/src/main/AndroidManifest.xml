<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android">

    <application
        android:icon="@drawable/launcher"
        android:label="@string/app_name"
        android:supportsRtl="true"
        android:theme="@style/Theme.Gallery">
        <activity
            android:name=".HomeActivity"
            android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity
            android:name=".TriangleActivity"
            android:label="@string/triangle_title" />
        <activity
            android:name=".ProfileActivity"
            android:label="@string/profile_title" />
        <activity
            android:name=".ProfileFourActivity"
            android:label="@string/profile_four_title" />
        <activity
            android:name=".OrderActivity"
            android:label="@string/order_title" />
        <activity
            android:name=".ModesActivity"
            android:label="@string/modes_title" />
        <activity
            android:name=".TeamsActivity"
            android:label="@string/teams_title" />
        <activity
            android:name=".MatrixActivity"
            android:label="@string/matrix_title" />
        <activity
            android:name=".PresetsActivity"
            android:label="@string/presets_title" />
        <activity
            android:name=".PlaygroundActivity"
            android:label="@string/playground_title" />
        <activity
            android:name=".MigrationActivity"
            android:label="@string/migration_title" />
        <activity
            android:name=".SurveyActivity"
            android:label="@string/survey_title" />
        <activity
            android:name=".ShirtsActivity"
            android:label="@string/shirts_title" />
        <activity
            android:name=".RankingActivity"
            android:label="@string/ranking_title" />
        <activity
            android:name=".FiltersActivity"
            android:label="@string/filters_title" />
        <activity
            android:name=".PartsActivity"
            android:label="@string/parts_title" />
        <activity
            android:name=".PhotosActivity"
            android:label="@string/photos_title" />
        <activity
            android:name=".QuestionsActivity"
            android:label="@string/questions_title" />
        <activity
            android:name=".HouseholdActivity"
            android:label="@string/household_title" />
        <activity
            android:name=".TripActivity"
            android:label="@string/trip_title" />
        <activity
            android:name=".ComposeSurveyActivity"
            android:label="@string/compose_survey_title" />
        <activity
            android:name=".ComposePhotosActivity"
            android:label="@string/compose_photos_title" />
        <activity
            android:name=".MixedActivity"
            android:label="@string/mixed_title" />
        <activity
            android:name=".inbox.ComposeInboxActivity"
            android:label="@string/compose_inbox_title" />
        <activity
            android:name=".inbox.InboxActivity"
            android:label="@string/inbox_title" />
        <activity
            android:name=".inbox.MailActivity"
            android:label="@string/inbox_mail" />
        <activity
            android:name=".SettingsActivity"
            android:label="@string/settings_title" />
    </application>
</manifest>
