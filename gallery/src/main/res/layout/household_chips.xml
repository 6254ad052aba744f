<?xml version="1.0" encoding="utf-8"?>
<dev.anyselect.view.FlowLayout style="@style/Chips" />
