package dev.anyselect.gallery.inbox

import android.content.Context
import android.content.Intent
import android.os.Bundle
import android.widget.TextView
import dev.anyselect.gallery.R
import dev.anyselect.gallery.RecipeActivity

/** Shows the mail that was opened. Nothing about selection is in here. */
public class MailActivity : RecipeActivity() {
  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    setContentView(R.layout.mail)
    checkNotNull(findViewById<TextView>(R.id.subject)).text = intent.getStringExtra(SUBJECT)
    checkNotNull(findViewById<TextView>(R.id.sender)).text = intent.getStringExtra(SENDER)
  }
}

internal fun Context.openMail(mail: Mail) =
  startActivity(
    Intent(this, MailActivity::class.java)
      .putExtra(SUBJECT, mail.subject)
      .putExtra(SENDER, mail.sender)
  )

private const val SUBJECT = "subject"
private const val SENDER = "sender"
