package dev.anyselect.gallery.inbox

import android.content.Context
import android.text.format.DateUtils
import java.util.Calendar
import java.util.GregorianCalendar

/** One mail. A newer one has a higher [id], and the mails of one [day] are next to each other. */
internal data class Mail(val id: Int, val sender: String, val subject: String, val day: Int) {
  val initial: String
    get() = sender.take(1)
}

/** Returns a heading such as "Tuesday, 4 March" for a [Mail.day], in the user's language. */
internal fun dayName(context: Context, day: Int): String {
  val date = GregorianCalendar(2025, Calendar.JANUARY, 1 + day).timeInMillis
  val parts =
    DateUtils.FORMAT_SHOW_WEEKDAY or DateUtils.FORMAT_SHOW_DATE or DateUtils.FORMAT_NO_YEAR
  return DateUtils.formatDateTime(context, date, parts)
}
