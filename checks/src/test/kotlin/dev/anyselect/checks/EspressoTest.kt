package dev.anyselect.checks

import android.app.Activity
import android.view.View
import androidx.test.espresso.Espresso.onView
import androidx.test.espresso.action.ViewActions.click
import androidx.test.espresso.assertion.ViewAssertions.doesNotExist
import androidx.test.espresso.assertion.ViewAssertions.matches
import androidx.test.espresso.matcher.BoundedMatcher
import androidx.test.espresso.matcher.ViewMatchers.isDisplayed
import dev.anyselect.view.look.ChipSelector
import dev.anyselect.view.look.StockSelector
import org.hamcrest.Description
import org.hamcrest.Matcher
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner

fun selector(text: String, checked: Boolean): Matcher<View> =
  object : BoundedMatcher<View, StockSelector>(StockSelector::class.java) {
    override fun matchesSafely(view: StockSelector) =
      view.text.toString() == text && view.isChecked == checked

    override fun describeTo(description: Description) {
      description.appendText("a selector that says $text, with checked $checked")
    }
  }

@RunWith(RobolectricTestRunner::class)
class EspressoTest {
  @Test
  fun theMatcherFindsALookByItsTextAndState() {
    val activity = Robolectric.buildActivity(Activity::class.java).setup().get()
    activity.setContentView(ChipSelector(activity).apply { setText("Tea") })

    onView(selector("Tea", checked = false)).perform(click())
    onView(selector("Tea", checked = true)).check(matches(isDisplayed()))
    onView(selector("Tea", checked = false)).check(doesNotExist())
  }
}
