<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- A look knows by these names that the app has left the value alone. -->
    <dimen name="anyselect_corner">12dp</dimen>
    <dimen name="anyselect_chip_corner">10dp</dimen>
    <dimen name="anyselect_subtitle">14sp</dimen>
    <dimen name="anyselect_chip_subtitle">12sp</dimen>
</resources>
