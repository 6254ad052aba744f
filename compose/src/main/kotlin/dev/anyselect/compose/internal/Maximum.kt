package dev.anyselect.compose.internal

import dev.anyselect.Draft
import dev.anyselect.Rule
import dev.anyselect.Section
import dev.anyselect.rule.Count

/**
 * The rule behind `rememberSelection`'s `max`. All such rules for a section are equal, so a new one
 * can replace the old even if another composition added that.
 */
internal class Maximum(private val section: Section, max: Int) : Rule {
  private val count = Count.atMost(max).forSection(section)

  override fun apply(draft: Draft) = count.apply(draft)

  override fun getSectionsGoverned() = listOf(section)

  override fun getSectionsRead() = emptyList<Section>()

  override fun equals(other: Any?) = other is Maximum && other.section === section

  override fun hashCode() = section.hashCode()
}
