package dev.anyselect.view.internal.members;

import android.content.res.Resources;
import android.view.View;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.state.Identity;
import java.util.Map;

/** Derives keys for members that have none, so that they are the same after process death. */
final class MemberKeys {
  private final Map<Option, ?> taken;

  /** No number below this is free. */
  private int nextNumber = 1;

  /** Keeps {@code taken}, a live map of the options that have members. */
  MemberKeys(Map<Option, ?> taken) {
    this.taken = taken;
  }

  /** Returns the view's own key or else the name of its id, or "" if it has neither. */
  static String nameOf(View view) {
    Binding binding = Binding.of(view);
    String key = binding == null ? null : binding.key();
    if (key != null || !Identity.isResourceId(view.getId())) {
      return key != null ? key : "";
    }
    try {
      return view.getResources().getResourceEntryName(view.getId());
    } catch (Resources.NotFoundException e) {
      return Integer.toString(view.getId());
    }
  }

  /**
   * Returns the name or, for an unnamed view from code, its text, which survives new data. An
   * unnamed view from XML returns "" to be numbered by position, which survives a locale change.
   */
  static String preferredKeyOf(View view, boolean fromXml) {
    String name = nameOf(view);
    return name.isEmpty() && !fromXml ? ViewTree.textOf(view).toString() : name;
  }

  /** Returns the preferred key if it is free, and otherwise adds a number to it. */
  String keyFor(Binding binding, String preferred, Section section) {
    String own = binding.key();
    if (own != null) {
      if (!isFree(section, own)) {
        throw Members.duplicateKey(own, section.getName());
      }
      return own;
    } else if (preferred.isEmpty()) {
      while (!isFree(section, "#" + nextNumber)) {
        nextNumber++;
      }
      return "#" + nextNumber;
    }
    String key = preferred;
    for (int n = 2; !isFree(section, key); n++) {
      key = preferred + "#" + n;
    }
    return key;
  }

  void onKeyFreed() {
    nextNumber = 1;
  }

  boolean isFree(Section section, String key) {
    return !taken.containsKey(section.findOption(key));
  }
}
