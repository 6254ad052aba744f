<?xml version="1.0" encoding="utf-8"?>
<font-family xmlns:app="http://schemas.android.com/apk/res-auto"
    app:fontProviderAuthority="dev.anyselect.test.fonts"
    app:fontProviderPackage="dev.anyselect.test"
    app:fontProviderQuery="Missing" />
