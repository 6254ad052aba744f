<?xml version="1.0" encoding="utf-8"?>
<lint checkTestSources="true">
    <!-- JDK 17 cannot compile against the framework of API 36 or later. -->
    <issue id="OldTargetApi" severity="ignore" />
</lint>
