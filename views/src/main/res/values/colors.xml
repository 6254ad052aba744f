<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="anyselect_error_on_dark">#FFB4A9</color>
    <color name="anyselect_error_on_light">#B01F17</color>
</resources>
