<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="anyselect_error_on_dark">#FFB4A9</color>
    <color name="anyselect_error_on_light">#B01F17</color>
    <!-- Placeholders. A look knows by these names to take its colours from the theme. -->
    <color name="anyselect_fill">#888</color>
    <color name="anyselect_highlight">#888</color>
    <color name="anyselect_joint">#888</color>
    <color name="anyselect_mark">#888</color>
    <color name="anyselect_resting_stroke">#888</color>
    <color name="anyselect_stroke">#888</color>
    <color name="anyselect_subtitle">#888</color>
    <color name="anyselect_text">#888</color>
</resources>
