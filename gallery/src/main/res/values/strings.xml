<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name">AnySelect</string>
    <string name="app_tagline">Any view, in any layout, under any rule.</string>
    <string name="app_back">Back</string>
    <string name="app_basics">Any view</string>
    <string name="app_looks">Looks and layouts</string>
    <string name="app_rules">Rules</string>
    <string name="app_lists">Long lists</string>

    <string name="triangle_chosen">Next stop: %s</string>
    <string name="triangle_none">Where to next?</string>
    <string name="triangle_title">Triangle</string>
    <string name="triangle_summary">Three tiles in a ConstraintLayout, with no group view around them.</string>
    <string name="triangle_peaks">Peaks</string>
    <string name="triangle_coast">Coast</string>
    <string name="triangle_city">City</string>

    <string name="profile_chosen">Stored as “%s”</string>
    <string name="profile_none">Nothing is stored yet</string>
    <string name="profile_title">Profile, six ways</string>
    <string name="profile_summary">Plain TextViews that change colour through state_checked.</string>
    <string name="profile_which_describes_you">Which describes you best?</string>
    <string name="profile_student">Student</string>
    <string name="profile_at_school_or">At school or college</string>
    <string name="profile_staff">Staff</string>
    <string name="profile_working_for_a">Working for a firm</string>
    <string name="profile_freelance">Freelance</string>
    <string name="profile_working_for_myself">Working for myself</string>
    <string name="profile_retired">Retired</string>
    <string name="profile_done_with_all">Done with all that</string>
    <string name="profile_carer">Carer</string>
    <string name="profile_looking_after_family">Looking after family</string>
    <string name="profile_looking">Looking</string>
    <string name="profile_between_two_jobs">Between two jobs</string>

    <string name="profile_four_title">Profile, four ways</string>
    <string name="profile_four_summary">The same code as the six-way question, with other XML.</string>

    <string name="order_total">Total: %s</string>
    <string name="order_miso">Miso soup</string>
    <string name="order_pumpkin">Pumpkin soup</string>
    <string name="order_ramen">Shoyu ramen</string>
    <string name="order_curry">Katsu curry</string>
    <string name="order_donburi">Tofu donburi</string>
    <string name="order_egg">Egg</string>
    <string name="order_nori">Nori</string>
    <string name="order_corn">Corn</string>
    <string name="order_title">Restaurant order</string>
    <string name="order_summary">One dish for each course, any extras, and a total from typed data.</string>
    <string name="order_soup">Soup</string>
    <string name="order_main">Main</string>
    <string name="order_extras">Extras</string>

    <string name="modes_title">Modes</string>
    <string name="modes_summary">Swap the mode while it runs. The third is a lambda.</string>
    <string name="modes_mode">Mode</string>
    <string name="modes_one_day">One day</string>
    <string name="modes_the_newest_choice">The newest choice stays</string>
    <string name="modes_any_days">Any days</string>
    <string name="modes_each_tap_toggles">Each tap toggles</string>
    <string name="modes_a_stretch">A stretch</string>
    <string name="modes_two_taps_fill">Two taps fill in the days between</string>
    <string name="modes_when_are_you">When are you away?</string>
    <string-array name="modes_days">
        <item>Mon</item>
        <item>Tue</item>
        <item>Wed</item>
        <item>Thu</item>
        <item>Fri</item>
        <item>Sat</item>
        <item>Sun</item>
    </string-array>

    <string name="teams_chosen">Sending %s</string>
    <string name="teams_failed">The reply cannot be read: %s</string>
    <string name="teams_title">Team finder</string>
    <string name="teams_summary">Every section and option here comes from a JSON reply.</string>
    <string name="teams_find_a_team">Find a team</string>

    <string name="matrix_title">Matrix and tabs</string>
    <string name="matrix_summary">Rows in equal columns. Without their marks, they are tabs.</string>
    <string name="matrix_paper_size">Paper size</string>
    <string name="matrix_usage">Usage</string>
    <string-array name="matrix_sizes">
        <item>A3</item>
        <item>A4</item>
        <item>A5</item>
        <item>B3</item>
        <item>B4</item>
        <item>B5</item>
        <item>C3</item>
        <item>C4</item>
        <item>C5</item>
    </string-array>
    <string-array name="matrix_tabs">
        <item>Day</item>
        <item>Week</item>
        <item>Year</item>
    </string-array>
    <string-array name="matrix_pages">
        <item>Today: 12 pages printed</item>
        <item>This week: 85 pages printed</item>
        <item>This year: 3,140 pages printed</item>
    </string-array>

    <string name="presets_title">Duration presets</string>
    <string name="presets_summary">Three weighted presets, tied both ways to a number field.</string>
    <string name="presets_10">10</string>
    <string name="presets_min">min</string>
    <string name="presets_25">25</string>
    <string name="presets_45">45</string>
    <string name="presets_minutes">Minutes</string>

    <string name="playground_title">Playground</string>
    <string name="playground_summary">Options that rearrange their own container, and a flow to tune.</string>
    <string name="playground_direction">Direction</string>
    <string name="playground_across">Across</string>
    <string name="playground_down">Down</string>
    <string name="playground_gravity">Gravity</string>
    <string name="playground_start">Start</string>
    <string name="playground_middle">Middle</string>
    <string name="playground_end">End</string>
    <string name="playground_flow">Flow</string>
    <string name="playground_ragged">Ragged</string>
    <string name="playground_centred">Centred</string>
    <string name="playground_justified">Justified</string>
    <string name="playground_two_columns">Two columns</string>
    <string name="playground_two_rows_at">Two rows at most</string>
    <string name="playground_enabled">Enabled</string>
    <string name="playground_clear_fruit">Clear fruit</string>
    <string-array name="playground_fruit">
        <item>Apple</item>
        <item>Fig</item>
        <item>Kiwi</item>
        <item>Mango</item>
        <item>Lime</item>
        <item>Papaya</item>
        <item>Pear</item>
        <item>Plum</item>
        <item>Quince</item>
        <item>Melon</item>
        <item>Date</item>
        <item>Cherry</item>
        <item>Peach</item>
        <item>Guava</item>
    </string-array>

    <string name="migration_chosen">Delivery: %s</string>
    <string name="migration_title">From RadioGroup</string>
    <string name="migration_summary">Ordinary RadioButtons in nested layouts. Only the tag has changed.</string>
    <string name="migration_delivery">Delivery</string>
    <string name="migration_collect">Collect</string>
    <string name="migration_locker">Locker</string>
    <string name="migration_free">Free</string>
    <string name="migration_mon">Mon</string>
    <string name="migration_tue">Tue</string>
    <string name="migration_wed">Wed</string>
    <string name="migration_thu">Thu</string>

    <string name="survey_thanks">Thank you. Sending %s</string>
    <string name="survey_title">Survey</string>
    <string name="survey_summary">Required answers, a limit, a follow-up, and errors on submit.</string>
    <string name="survey_how_do_you">How do you get to work?</string>
    <string name="survey_walk">Walk</string>
    <string name="survey_bike">Bike</string>
    <string name="survey_bus">Bus</string>
    <string name="survey_car">Car</string>
    <string name="survey_if_by_car">If by car, where do you park?</string>
    <string name="survey_street">Street</string>
    <string name="survey_garage">Garage</string>
    <string name="survey_what_would_help">What would help? Up to three.</string>
    <string name="survey_bike_lanes">Bike lanes</string>
    <string name="survey_lower_fares">Lower fares</string>
    <string name="survey_later_buses">Later buses</string>
    <string name="survey_more_seats">More seats</string>
    <string name="survey_none_of_these">None of these</string>
    <string name="survey_other">Other</string>
    <string name="survey_something_else">Something else</string>
    <string name="survey_submit">Submit</string>

    <string name="shirts_none">Pick one of each</string>
    <string name="shirts_title">Shirt picker</string>
    <string name="shirts_summary">Dashed options do not fit your choice. Tap one anyway.</string>
    <string name="shirts_colour">Colour</string>
    <string name="shirts_red">Red</string>
    <string name="shirts_blue">Blue</string>
    <string name="shirts_green">Green</string>
    <string name="shirts_size">Size</string>
    <string name="shirts_s">S</string>
    <string name="shirts_m">M</string>
    <string name="shirts_l">L</string>
    <string name="shirts_xl">XL</string>
    <string name="shirts_sleeve">Sleeve</string>
    <string name="shirts_short">Short</string>
    <string name="shirts_long">Long</string>
    <string name="shirts_add_to_basket">Add to basket</string>
    <plurals name="shirts_stock">
        <item quantity="one">%d left in stock</item>
        <item quantity="other">%d left in stock</item>
    </plurals>

    <string name="ranking_none">Your ranking shows here</string>
    <string name="ranking_title">Top three</string>
    <string name="ranking_summary">Tap in order of importance. The marks show each rank.</string>
    <string name="ranking_what_matters_most">What matters most in a job?</string>
    <string-array name="ranking_values">
        <item>Good pay</item>
        <item>Short commute</item>
        <item>Kind colleagues</item>
        <item>Room to learn</item>
        <item>Flexible hours</item>
        <item>Useful work</item>
    </string-array>

    <string name="filters_title">Filter sheet</string>
    <string name="filters_summary">Select all has three states, and skips what is disabled.</string>
    <string name="filters_brand">Brand</string>
    <string name="filters_all_brands">All brands</string>
    <string name="filters_price">Price</string>
    <string name="filters_budget">Budget</string>
    <string name="filters_mid_range">Mid-range</string>
    <string name="filters_premium">Premium</string>
    <string name="filters_reset">Reset</string>
    <string-array name="filters_brand_names">
        <item>Alder</item>
        <item>Birch</item>
        <item>Cedar</item>
        <item>Elm (sold out)</item>
    </string-array>
    <plurals name="filters_apply">
        <item quantity="one">Apply %d filter</item>
        <item quantity="other">Apply %d filters</item>
    </plurals>

    <string name="parts_count">%1$,d of %2$,d</string>
    <string name="parts_all">Select all shown</string>
    <string name="parts_title">100,000 parts</string>
    <string name="parts_summary">Search, select all, then rotate. Nothing is lost.</string>
    <string name="parts_search_parts">Search parts</string>
    <string-array name="parts_kinds">
        <item>Bolt</item>
        <item>Nut</item>
        <item>Washer</item>
        <item>Spring</item>
        <item>Hinge</item>
        <item>Rivet</item>
        <item>Gasket</item>
    </string-array>

    <string name="photos_name">Picture %d</string>
    <string name="photos_title">Picture grid</string>
    <string name="photos_summary">Long press and drag, or shift-click, to select a range.</string>
    <plurals name="photos_count">
        <item quantity="one">%d picture selected</item>
        <item quantity="other">%d pictures selected</item>
    </plurals>

    <string name="questions_question">%1$d. How is the %2$s in room %3$d?</string>
    <string name="questions_progress">Answered: %1$d of %2$d</string>
    <string name="questions_title">Questionnaire</string>
    <string name="questions_summary">Two hundred questions. Each recycled row is its own section.</string>
    <string-array name="questions_topics">
        <item>light</item>
        <item>heating</item>
        <item>noise</item>
        <item>seating</item>
        <item>air</item>
    </string-array>
    <string-array name="questions_answers">
        <item>Poor</item>
        <item>Fair</item>
        <item>Good</item>
    </string-array>

    <string name="household_title">Household survey</string>
    <string name="household_summary">Three hundred questions in one list: chips, scales, fields and follow-ups.</string>
    <string name="household_age">How old is member %d?</string>
    <string name="household_days">Where are the weekdays spent by member %d?</string>
    <string name="household_has">Is there a %1$s in the %2$s?</string>
    <string name="household_works">Is the %s in good order?</string>
    <string name="household_wants">Would a new %s help?</string>
    <string name="household_dark">Is the kitchen too dark?</string>
    <string name="household_long">Long interview</string>
    <string name="household_add">Add member</string>
    <string name="household_remove">Remove last</string>
    <string name="household_submit">Submit</string>
    <string name="household_thanks">Thank you. The answers are now read-only.</string>
    <string name="home_title">Your home</string>
    <string name="home_note">Answer for the place where you sleep most nights.</string>
    <string name="home_tenure">Do you own or rent it?</string>
    <string name="home_rooms">How many rooms does it have?</string>
    <string name="home_rooms_hint">Number of rooms</string>
    <string name="home_rooms_missing">Type a number</string>
    <string name="home_heating">How is it heated?</string>
    <string name="home_up_to_two">Up to 2</string>
    <string name="home_comfort">How warm is it in winter?</string>
    <string name="home_scale_ends">1 is very cold, and 5 is very warm</string>
    <string name="home_water">Where does its drinking water come from?</string>
    <string name="home_other">Somewhere else, such as a spring or a tanker</string>
    <string name="home_say">Please say where</string>
    <string-array name="home_tenures">
        <item>Own</item>
        <item>Rent</item>
        <item>Neither</item>
    </string-array>
    <string-array name="home_fuels">
        <item>Gas</item>
        <item>Electricity</item>
        <item>Wood</item>
        <item>Oil</item>
        <item>Heat pump</item>
        <item>Solar</item>
    </string-array>
    <string-array name="home_scale">
        <item>1</item>
        <item>2</item>
        <item>3</item>
        <item>4</item>
        <item>5</item>
    </string-array>
    <string-array name="home_sources">
        <item>A tap</item>
        <item>A well</item>
    </string-array>
    <string-array name="household_places">
        <item>Country</item>
        <item>Region</item>
        <item>Town</item>
    </string-array>
    <string-array name="household_syllables">
        <item>Arvel</item>
        <item>Dunmar</item>
        <item>Ostry</item>
        <item>" Coast"</item>
        <item>" Hills"</item>
        <item>" Plain"</item>
        <item>" Bridge"</item>
        <item>" Cross"</item>
        <item>" Mill"</item>
    </string-array>
    <string-array name="household_ages">
        <item>Under 5</item>
        <item>5 to 17</item>
        <item>18 or over</item>
    </string-array>
    <string-array name="household_activities">
        <item>At school</item>
        <item>At work</item>
        <item>At home</item>
    </string-array>
    <string-array name="household_yes_no">
        <item>Yes</item>
        <item>No</item>
    </string-array>
    <string-array name="household_rooms">
        <item>kitchen</item>
        <item>living room</item>
        <item>bedroom</item>
        <item>hall</item>
        <item>workshop</item>
    </string-array>
    <string-array name="household_things">
        <item>lamp</item>
        <item>window</item>
        <item>heater</item>
        <item>fan</item>
        <item>table</item>
        <item>chair</item>
        <item>shelf</item>
        <item>cupboard</item>
        <item>clock</item>
        <item>radio</item>
        <item>mirror</item>
        <item>rug</item>
        <item>curtain</item>
        <item>socket</item>
        <item>lock</item>
        <item>bin</item>
        <item>smoke alarm</item>
        <item>tap</item>
        <item>bench</item>
        <item>doorbell</item>
    </string-array>

    <string name="trip_title">Train ticket</string>
    <string name="trip_summary">Segments, a row that opens on its answer, chips that close, and rows with prices.</string>
    <string name="trip_journey">Journey</string>
    <string name="trip_single">One way</string>
    <string name="trip_both">Return</string>
    <string name="trip_day">Day</string>
    <string name="trip_date">May %d</string>
    <string name="trip_stops">Stops</string>
    <string name="trip_fare">Fare</string>
    <string name="trip_saver">Saver</string>
    <string name="trip_saver_note">This train only</string>
    <string name="trip_saver_price">$18</string>
    <string name="trip_flexible">Flexible</string>
    <string name="trip_flexible_note">Any train</string>
    <string name="trip_flexible_price">$42</string>
    <string-array name="trip_towns">
        <item>Arvel</item>
        <item>Dunmar</item>
        <item>Ostry</item>
    </string-array>

    <string name="app_compose">Compose</string>
    <string name="compose_survey_title">Survey in Compose</string>
    <string name="compose_survey_summary">The household survey’s rules, in a lazy list of Material’s controls.</string>
    <string name="compose_photos_all">Select all</string>
    <string name="compose_photos_title">Grid in Compose</string>
    <string name="mixed_title">Both toolkits</string>
    <string name="mixed_summary">One group drives views and composables. Tap either.</string>
    <string name="mixed_views">Views</string>
    <string name="mixed_compose">Composables</string>

    <string name="app_real">Real screens</string>
    <string name="inbox_title">Inbox in Views</string>
    <string name="compose_inbox_title">Inbox in Compose</string>
    <string name="inbox_summary">The same inbox and ViewModel, with a PagingDataAdapter.</string>
    <string name="compose_inbox_summary">3,000 paged mails, a ViewModel and a selection bar. Long press a mail.</string>
    <string name="inbox_name">Inbox</string>
    <string name="inbox_mail">Mail</string>
    <string name="inbox_body">A tap opens a mail while nothing is selected. Go back, and long press one to start a selection.</string>
    <string name="inbox_search">Search mail</string>
    <string name="inbox_empty">No mail was found.</string>
    <string name="inbox_refresh">Check for new mail</string>
    <string name="inbox_clear">Clear the selection</string>
    <string name="inbox_select_all">Select all</string>
    <string name="inbox_invert">Invert the selection</string>
    <string name="inbox_delete">Delete</string>
    <string name="inbox_undo">Undo</string>
    <string name="inbox_number">%d</string>
    <plurals name="inbox_count">
        <item quantity="one">%d mail selected</item>
        <item quantity="other">%d mails selected</item>
    </plurals>
    <plurals name="inbox_deleted">
        <item quantity="one">%d mail deleted</item>
        <item quantity="other">%d mails deleted</item>
    </plurals>
    <string-array name="inbox_senders">
        <item>Allotment society</item>
        <item>Bicycle workshop</item>
        <item>City library</item>
        <item>Dental practice</item>
        <item>Ferry office</item>
        <item>Garden centre</item>
        <item>Hiking club</item>
        <item>Music school</item>
        <item>Parcel depot</item>
        <item>Swimming pool</item>
        <item>Water board</item>
    </string-array>
    <string-array name="inbox_subjects">
        <item>Your receipt, number %d</item>
        <item>Booking %d is confirmed</item>
        <item>Newsletter %d</item>
        <item>Order %d is ready to collect</item>
        <item>A reminder about invoice %d</item>
        <item>We have answered request %d</item>
    </string-array>

    <string name="settings_title">Settings dialog</string>
    <string name="settings_summary">One choice, whose value lives in the app’s own store.</string>
    <string name="settings_sync">Check for mail</string>
    <string name="settings_quarter_hour">Every 15 minutes</string>
    <string name="settings_hour">Every hour</string>
    <string name="settings_day">Once a day</string>
    <string name="settings_never">Only when I ask</string>
    <string name="settings_done">Done</string>
</resources>
