package dev.anyselect.compose.internal

/** Turns the app's keys into option keys, which are strings. */
internal fun interface OptionNames {
  fun nameOf(key: Any): String
}

/** Names for keys that are saved. They must be the same after the process has been restarted. */
internal val SavedNames: OptionNames = OptionNames { key ->
  requireNotNull(stableNameOf(key)) {
    "A key must be a string, a number or an enum, but $key is a ${key.javaClass.name}." +
      " Pass a key function to rememberSelection, as in key = { it.id }."
  }
}

/** Names for hoisted keys. Those are not saved, so they can have any type that has `equals`. */
internal class HoistedNames : OptionNames {
  private val names = HashMap<Any, String>()
  private val taken = HashSet<String>()

  override fun nameOf(key: Any): String = stableNameOf(key) ?: names.getOrPut(key) { newName(key) }

  /** Forgets the names that are no longer in use. */
  fun retain(isUsed: (String) -> Boolean) {
    names.values.retainAll(isUsed)
    taken.retainAll(isUsed)
  }

  /** Different keys may print alike, so a number is added where needed. */
  private fun newName(key: Any): String {
    var name = key.toString()
    var number = taken.size
    while (!taken.add(name)) name = "$key#${number++}"
    return name
  }
}

private fun stableNameOf(key: Any): String? =
  when (key) {
    is String -> key
    is Enum<*> -> key.name
    is Number -> key.toString()
    else -> null
  }
