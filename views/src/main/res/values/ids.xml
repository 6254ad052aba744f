<?xml version="1.0" encoding="utf-8"?>
<resources>
    <item name="anyselect_binding" type="id" />
    <item name="anyselect_close" type="id" />
    <item name="anyselect_filled" type="id" />
    <item name="anyselect_follow_up" type="id" />
    <item name="anyselect_header_of" type="id" />
    <item name="anyselect_is_collection" type="id" />
    <item name="anyselect_lifecycle" type="id" />
    <item name="anyselect_members" type="id" />
    <item name="anyselect_more_view" type="id" />
    <item name="anyselect_opener" type="id" />
    <item name="anyselect_outlived" type="id" />
    <item name="anyselect_own_importance" type="id" />
    <item name="anyselect_shares_state" type="id" />
    <item name="anyselect_state" type="id" />
    <item name="anyselect_window" type="id" />
</resources>
