<?xml version="1.0" encoding="utf-8"?>
<resources>
    <item name="anyselect_binding" type="id" />
    <item name="anyselect_filler" type="id" />
    <item name="anyselect_more_view" type="id" />
    <item name="anyselect_roster" type="id" />
    <item name="anyselect_shares_state" type="id" />
</resources>
