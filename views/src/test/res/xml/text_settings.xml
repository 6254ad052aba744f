<?xml version="1.0" encoding="utf-8"?>
<settings xmlns:android="http://schemas.android.com/apk/res/android">
    <plain android:maxLines="9" />
    <styled style="@style/TextSpaced" />
    <styled style="@style/TextCapitals" />
    <styled style="@style/TextSerif" />
    <styled style="@style/TextMono" />
    <styled style="@style/TextHeavy" />
    <styled style="@style/TextTall" />
    <styled style="@style/TextTight" />
    <styled style="@style/TextLinked" />
    <styled style="@style/TextSingleLine" />
    <tag android:textAppearance="@android:style/TextAppearance.Material.Button" />
    <tag android:letterSpacing="0.1" android:maxWidth="90dp" />
    <tag android:maxLines="1" android:shadowColor="#FF0000" android:shadowRadius="2" />
</settings>
