package dev.anyselect.gallery.inbox

import android.view.LayoutInflater
import android.view.View
import android.view.ViewGroup
import android.widget.TextView
import androidx.core.view.ViewCompat
import androidx.core.view.isInvisible
import androidx.core.view.isVisible
import androidx.paging.PagingDataAdapter
import androidx.recyclerview.widget.DiffUtil
import androidx.recyclerview.widget.RecyclerView
import dev.anyselect.Mapping
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.Subset
import dev.anyselect.gallery.R
import dev.anyselect.view.Selector
import dev.anyselect.view.look.RowSelector

/** Shows the paged mails, each day under a header that selects it. */
internal class MailAdapter(private val picks: Section) :
  PagingDataAdapter<Mail, MailAdapter.Holder>(SameMail) {
  private var days: Map<Int, List<Option>> = emptyMap()

  init {
    addOnPagesUpdatedListener {
      val options = picks.setOptions(snapshot().items, Mapping({ "${it.id}" }, Mail::subject))
      days = options.groupBy { it.getItem(Mail::class.java).day }
      // Any day may have gained or lost a mail. With a payload, the rows are rebound in place.
      notifyItemRangeChanged(0, itemCount, days)
    }
  }

  override fun onCreateViewHolder(parent: ViewGroup, viewType: Int) =
    Holder(LayoutInflater.from(parent.context).inflate(R.layout.inbox_row, parent, false))

  override fun onBindViewHolder(holder: Holder, position: Int) {
    val mail = getItem(position)
    holder.row.isInvisible = mail == null
    holder.header.isVisible = false
    if (mail == null) return
    val option = picks.option("${mail.id}")
    holder.row.bind(option)
    holder.show(mail)
    days[mail.day]
      ?.takeIf { it.first() == option }
      ?.let {
        holder.header.bind(Subset.of(it))
        holder.header.isVisible = true
      }
  }

  class Holder(view: View) : RecyclerView.ViewHolder(view) {
    val header: RowSelector = find(R.id.day)
    val row: Selector = find(R.id.mail)

    fun show(mail: Mail) {
      header.setText(dayName(itemView.context, mail.day))
      find<TextView>(R.id.initial).text = mail.initial
      find<TextView>(R.id.sender).text = mail.sender
      find<TextView>(R.id.subject).text = mail.subject
    }

    private fun <V : View> find(id: Int): V = ViewCompat.requireViewById(itemView, id)
  }

  private object SameMail : DiffUtil.ItemCallback<Mail>() {
    override fun areItemsTheSame(oldItem: Mail, newItem: Mail) = oldItem.id == newItem.id

    override fun areContentsTheSame(oldItem: Mail, newItem: Mail) = oldItem == newItem
  }
}
