package dev.anyselect.view.internal.members;

import android.content.res.Resources;
import android.view.View;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.state.Identity;
import java.util.Map;

/** Names members that have no key, in a way that will be the same in the next process. */
final class MemberKeys {
  private final Map<Option, ?> taken;

  /** No number below this is free. */
  private int nextNumber = 1;

  /** Takes a live view of the options that have members. */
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

  /** In XML, a view's place outlasts a change of language. In code, its text outlasts new data. */
  static String wishOf(View view, boolean fromXml) {
    String name = nameOf(view);
    return name.isEmpty() && !fromXml ? ViewTree.textOf(view).toString() : name;
  }

  /** Returns the wished-for key if it is free, and otherwise one like it. */
  String keyFor(Binding binding, String wish, Section section) {
    String own = binding.key();
    if (own != null) {
      if (!isFree(section, own)) {
        throw Members.duplicateKey(own, section.getName());
      }
      return own;
    } else if (wish.isEmpty()) {
      while (!isFree(section, "#" + nextNumber)) {
        nextNumber++;
      }
      return "#" + nextNumber;
    }
    String key = wish;
    for (int n = 2; !isFree(section, key); n++) {
      key = wish + "#" + n;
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
