package dev.anyselect.view;

import android.content.res.Resources;
import android.view.View;
import dev.anyselect.Getter;
import dev.anyselect.Option;
import dev.anyselect.Section;

/** Names members that have no key, in a way that will be the same in the next process. */
final class MemberKeys {
  private final Getter<Option, Boolean> isTaken;

  /** No number below this is free. */
  private int nextNumber = 1;

  MemberKeys(Getter<Option, Boolean> isTaken) {
    this.isTaken = isTaken;
  }

  static String describeId(Resources resources, int id) {
    try {
      return resources.getResourceEntryName(id);
    } catch (Resources.NotFoundException e) {
      return Integer.toString(id);
    }
  }

  /** In XML, a view's place outlasts a change of language. In code, its text outlasts new data. */
  String keyFor(View view, Section section, boolean fromXml) {
    if (view instanceof Selector selector && selector.getKey() != null) {
      if (!isFree(section, selector.getKey())) {
        throw Selectors.duplicateKey(selector.getKey(), section.getName());
      }
      return selector.getKey();
    }
    // Generated ids have no package byte, and differ from one process to the next.
    boolean named = view.getId() != View.NO_ID && view.getId() >>> 24 != 0;
    String name =
        named
            ? describeId(view.getResources(), view.getId())
            : fromXml ? "" : Speech.textOf(view).toString();
    if (name.isEmpty()) {
      while (!isFree(section, "#" + nextNumber)) {
        nextNumber++;
      }
      return "#" + nextNumber;
    }
    String key = name;
    for (int n = 2; !isFree(section, key); n++) {
      key = name + "#" + n;
    }
    return key;
  }

  void onKeyFreed() {
    nextNumber = 1;
  }

  private boolean isFree(Section section, String key) {
    Option option = section.findOption(key);
    return option == null || !isTaken.get(option);
  }
}
