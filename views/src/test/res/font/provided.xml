<?xml version="1.0" encoding="utf-8"?>
<font-family xmlns:app="http://schemas.android.com/apk/res-auto"
    app:fontProviderAuthority="dev.anyselect.test.foundry"
    app:fontProviderCerts="@array/foundry_certificates"
    app:fontProviderPackage="dev.anyselect.view.test"
    app:fontProviderQuery="Cutive Mono" />
