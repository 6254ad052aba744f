<?xml version="1.0" encoding="utf-8"?>
<!-- Model-written. -->
<resources>
    <string name="anyselect_partial">আংশিক টিক দেওয়া</string>
    <string name="anyselect_unavailable">উপলভ্য নয়</string>
    <string name="anyselect_read_only">শুধু পড়ার জন্য</string>
    <string name="anyselect_checked">টিক দেওয়া</string>
    <string name="anyselect_not_checked">টিক দেওয়া নেই</string>
    <string name="anyselect_open">খুলুন</string>
    <string name="anyselect_select">বেছে নিন</string>
    <string name="anyselect_remove">সরান</string>
    <string name="anyselect_position">%2$dটির মধ্যে %1$d</string>
    <string name="anyselect_ranked">%1$s, পছন্দ %2$d</string>
    <string name="anyselect_refused">এই বিকল্পটি উপলভ্য নয়</string>
    <string name="anyselect_text_missing">আপনার উত্তর লিখুন</string>
    <string name="anyselect_show_less">কম দেখুন</string>
    <string name="anyselect_required">আবশ্যক</string>
    <string name="anyselect_unanswered">একটি বিকল্প বেছে নিন</string>
    <string name="anyselect_also_selected">এটিও বেছে নেওয়া হয়েছে: %1$s</string>
    <string name="anyselect_deselected">বাদ দেওয়া হয়েছে: %1$s</string>
    <string name="anyselect_selected_count">%1$dটি বেছে নেওয়া হয়েছে</string>
    <string name="anyselect_deselected_count">%1$dটি বাদ দেওয়া হয়েছে</string>
    <string name="anyselect_remove_named">%1$s সরান</string>
    <string name="anyselect_radio_button">রেডিও বোতাম</string>
    <string name="anyselect_checkbox">চেকবক্স</string>
    <plurals name="anyselect_more">
        <item quantity="one">আরও %dটি</item>
        <item quantity="other">আরও %dটি</item>
    </plurals>
    <plurals name="anyselect_too_few">
        <item quantity="one">অন্তত %dটি বিকল্প বেছে নিন</item>
        <item quantity="other">অন্তত %dটি বিকল্প বেছে নিন</item>
    </plurals>
    <plurals name="anyselect_exactly">
        <item quantity="one">%dটি বিকল্প বেছে নিন</item>
        <item quantity="other">%dটি বিকল্প বেছে নিন</item>
    </plurals>
    <plurals name="anyselect_too_many">
        <item quantity="one">সর্বাধিক %dটি বিকল্প বেছে নিন</item>
        <item quantity="other">সর্বাধিক %dটি বিকল্প বেছে নিন</item>
    </plurals>
</resources>
