<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="accent">#4A43C4</color>
    <color name="on_accent">#FFFFFF</color>
    <color name="on_accent_note">#FFE6A3</color>
    <color name="page">#FBFAFF</color>
    <color name="card">#EFEDF8</color>
    <color name="outline">#D3D0E2</color>
    <color name="ink">#1C1B26</color>
    <color name="note">#55536A</color>
    <color name="shirt_red">#D9534F</color>
    <color name="shirt_blue">#3F7FD1</color>
    <color name="shirt_green">#3E9C6D</color>
</resources>
