<dev.anyselect.view.SelectorLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent" android:layout_height="wrap_content">

    <dev.anyselect.view.SectionHeader
        android:layout_width="match_parent" android:layout_height="wrap_content"
        android:text="Travel" app:selectorSection="travel" app:selectorRequiredShown="true" />
    <dev.anyselect.view.look.RowSelector
        android:layout_width="match_parent" android:layout_height="wrap_content"
        android:text="Other" app:selectorSection="travel" app:selectorKey="other"
        app:selectorFieldHint="Please say" />
</dev.anyselect.view.SelectorLayout>
