<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="App" parent="Theme.Material3.Light" />
</resources>
