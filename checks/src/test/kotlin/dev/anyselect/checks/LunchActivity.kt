package dev.anyselect.checks

import android.os.Bundle
import android.widget.Button
import android.widget.Toast
import androidx.activity.ComponentActivity
import dev.anyselect.ChoiceMode
import dev.anyselect.SelectorGroup
import dev.anyselect.rule.Count
import dev.anyselect.rule.Rules
import dev.anyselect.view.Messages
import dev.anyselect.view.SavedSelection
import dev.anyselect.view.Selectors

class LunchActivity : ComponentActivity() {
  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    setContentView(R.layout.lunch)

    val order = SelectorGroup()
    val soup = order.section("soup") // Single choice is the default.
    val extras = order.section("extras")
    extras.mode = ChoiceMode.multiple()
    Selectors.bindAll(findViewById(R.id.form)!!, order)

    order.addRule(Rules.required(soup))
    order.addRule(Count.atMost(2).forSection(extras))
    order.addRefusalListener { if (it.isFromUser) toast(Messages.describe(this, it.reason)) }

    val submit = findViewById<Button>(R.id.submit)!!
    order.addCompletenessListener { complete -> submit.isEnabled = complete }
    submit.setOnClickListener { toast(order.selected.joinToString { it.key }) }

    SavedSelection.keep(this, "order", order)
  }

  private fun toast(text: String) = Toast.makeText(this, text, Toast.LENGTH_SHORT).show()
}
