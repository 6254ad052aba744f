package dev.anyselect.gallery

import android.view.View
import androidx.compose.ui.test.assertIsNotSelected
import androidx.compose.ui.test.assertIsSelected
import androidx.compose.ui.test.junit4.createAndroidComposeRule
import androidx.compose.ui.test.onNodeWithText
import androidx.compose.ui.test.performClick
import androidx.test.espresso.Espresso.onView
import androidx.test.espresso.action.ViewActions.click
import androidx.test.espresso.assertion.ViewAssertions.matches
import androidx.test.espresso.matcher.BoundedMatcher
import androidx.test.espresso.matcher.ViewMatchers.isChecked
import dev.anyselect.view.look.StockSelector
import org.hamcrest.Description
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** Taps the screen where one group drives both toolkits, with the tools that an app's tests use. */
@RunWith(RobolectricTestRunner::class)
class TapTest {
  @get:Rule val compose = createAndroidComposeRule<MixedActivity>()

  @Test
  fun aTapOnAComposableChecksItsView() {
    compose.onNodeWithText("Dunmar").assertIsNotSelected().performClick().assertIsSelected()

    onView(selector("Dunmar")).check(matches(isChecked()))
  }

  @Test
  fun aTapOnAViewSelectsItsComposable() {
    compose.onNodeWithText("Ostry").assertIsNotSelected()

    onView(selector("Ostry")).perform(click())

    compose.onNodeWithText("Ostry").assertIsSelected()
  }

  private fun selector(label: String) =
    object : BoundedMatcher<View, StockSelector>(StockSelector::class.java) {
      override fun matchesSafely(view: StockSelector) = view.text.toString() == label

      override fun describeTo(description: Description) {
        description.appendText("a selector that says $label")
      }
    }
}
