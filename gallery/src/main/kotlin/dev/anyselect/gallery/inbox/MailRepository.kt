package dev.anyselect.gallery.inbox

import android.content.Context
import androidx.core.content.edit
import dev.anyselect.gallery.R

/** Stands in for an app's database. It generates the mails, and stores which have been deleted. */
internal class MailRepository(context: Context) {
  private val senders = context.resources.getStringArray(R.array.inbox_senders)
  private val subjects = context.resources.getStringArray(R.array.inbox_subjects)
  private val store = context.getSharedPreferences("mail", Context.MODE_PRIVATE)

  private var newestId = store.getInt(NEWEST, 3_000)

  var deletedIds: Set<Int> = store.getStringSet(DELETED, null).orEmpty().map(String::toInt).toSet()
    private set

  /** Returns the mails whose sender or subject contains [query], newest first. */
  fun search(query: String): List<Mail> =
    (newestId downTo 1)
      .filter { it !in deletedIds }
      .map(::mailOf)
      .filter {
        it.sender.contains(query, ignoreCase = true) ||
          it.subject.contains(query, ignoreCase = true)
      }

  fun fetchNewMail() {
    newestId += 2
    store.edit { putInt(NEWEST, newestId) }
  }

  fun setDeleted(ids: Set<Int>, isDeleted: Boolean) {
    deletedIds = if (isDeleted) deletedIds + ids else deletedIds - ids
    store.edit { putStringSet(DELETED, deletedIds.map(Int::toString).toSet()) }
  }

  private fun mailOf(id: Int): Mail {
    val subject = subjects[id * 7 % subjects.size].format(id)
    return Mail(id, senders[id * 5 % senders.size], subject, day = (id + 2) / MAILS_PER_DAY)
  }

  private companion object {
    const val MAILS_PER_DAY = 5
    const val NEWEST = "newest"
    const val DELETED = "deleted"
  }
}
