<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent" android:layout_height="match_parent"
    android:fitsSystemWindows="true">

    <LinearLayout android:id="@+id/form"
        android:layout_width="match_parent" android:layout_height="wrap_content"
        android:orientation="vertical" android:padding="16dp">

        <dev.anyselect.view.SectionHeader
            android:layout_width="match_parent" android:layout_height="wrap_content"
            android:text="Soup" app:selectorSection="soup" />
        <dev.anyselect.view.look.RowSelector
            android:layout_width="match_parent" android:layout_height="wrap_content"
            android:text="Miso" app:selectorSection="soup" app:selectorKey="miso" />
        <dev.anyselect.view.look.RowSelector
            android:layout_width="match_parent" android:layout_height="wrap_content"
            android:text="Tomato" app:selectorSection="soup" app:selectorKey="tomato" />

        <dev.anyselect.view.SectionHeader
            android:layout_width="match_parent" android:layout_height="wrap_content"
            android:text="Extras" app:selectorSection="extras" />
        <dev.anyselect.view.look.RowSelector
            android:layout_width="match_parent" android:layout_height="wrap_content"
            android:text="Egg" app:selectorSection="extras" app:selectorKey="egg" />
        <dev.anyselect.view.look.RowSelector
            android:layout_width="match_parent" android:layout_height="wrap_content"
            android:text="Nori" app:selectorSection="extras" app:selectorKey="nori" />
        <dev.anyselect.view.look.RowSelector
            android:layout_width="match_parent" android:layout_height="wrap_content"
            android:text="Corn" app:selectorSection="extras" app:selectorKey="corn" />

        <Button android:id="@+id/submit"
            android:layout_width="wrap_content" android:layout_height="wrap_content"
            android:text="Order" />
    </LinearLayout>
</ScrollView>
