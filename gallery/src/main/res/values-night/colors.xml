<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="accent">#BDB8FF</color>
    <color name="on_accent">#1B1660</color>
    <color name="on_accent_note">#5A2B00</color>
    <color name="page">#14131C</color>
    <color name="card">#242231</color>
    <color name="outline">#444158</color>
    <color name="ink">#ECEAF6</color>
    <color name="note">#B9B6CC</color>
</resources>
