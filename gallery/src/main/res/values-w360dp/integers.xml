<?xml version="1.0" encoding="utf-8"?>
<resources>
    <integer name="two_columns">2</integer>
</resources>
