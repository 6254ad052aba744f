<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- The circle does not grow with the font size, so its letter must not. -->
    <dimen name="avatar_text">18dp</dimen>
</resources>
