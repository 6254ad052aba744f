package dev.anyselect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Brings a section's options in line with a list of the app's objects, in one request. */
final class ItemUpdate<T> {
  private final Section section;
  private final List<@Nullable Object> items = new ArrayList<>();
  private final Mapping<T> mapping;
  private final Set<String> keys = new LinkedHashSet<>();
  private final List<@Nullable CharSequence> labels = new ArrayList<>();
  private final BitSet disabled = new BitSet();
  private final BitSet preselected = new BitSet();

  /** Reads all that the mapping says first, so that bad data changes nothing. */
  ItemUpdate(Section section, List<? extends T> items, Mapping<T> mapping) {
    this.section = section;

    this.mapping = mapping;
    for (T item : items) {
      int i = this.items.size();
      this.items.add(item);
      String key = item == null ? null : mapping.key.get(item);
      if (key == null) {
        throw badItem(i, "(" + item + ") has a null key");
      }
      if (!keys.add(key)) {
        throw badItem(i, "has the duplicate key '" + key + "'");
      }
      labels.add(mapping.label.get(item));
      disabled.set(i, mapping.enabled != null && !mapping.enabled.get(item));
      preselected.set(i, mapping.selectedByDefault != null && mapping.selectedByDefault.get(item));
    }
  }

  /** Returns the items' options. With {@code replace}, all other options are removed. */
  List<Option> apply(boolean replace) {
    List<Option> options = new ArrayList<>(items.size());
    Requests requests = section.group.requests;
    requests.impose(
        () -> {
          List<Option> made = findOrMake(options);
          if (replace) {
            section.removeAll(others());
          }
          if (section.chosen.size() > 0 && !requests.isBatch()) {
            section.group.admission.trim(); // A rule may read the items, which have changed.
          }
          section.group.waiting.onArrival(section, made);
          List<Option> defaults = new ArrayList<>();
          for (int i = preselected.nextSetBit(0); i >= 0; i = preselected.nextSetBit(i + 1)) {
            defaults.add(options.get(i));
          }
          section.offerDefaults(defaults);
          requests.onCommit(
              () -> section.options.moveToFront(replace ? options : Collections.emptyList()));
          requests.refresh(null);
        });
    return Lists.freeze(options);
  }

  /** Adds each item's option to {@code options}, and returns those that are new. */
  private List<Option> findOrMake(List<Option> options) {
    List<Option> made = new ArrayList<>();
    section.group.requests.onRollback(
        () -> {
          for (int i = 0; i < options.size(); i++) {
            swapDescription(options.get(i), i);
          }
          for (Option option : made) {
            section.evict(option);
          }
        });
    for (String key : keys) {
      Option option = section.reclaim(key);
      if (option == null) {
        option = new Option(section, key);
        section.options.add(option);
        made.add(option);
      }
      swapDescription(option, options.size());
      options.add(option);
    }
    return made;
  }

  private List<Option> others() {
    List<Option> others = new ArrayList<>();
    for (Option option : section.options.all()) {
      if (!keys.contains(option.key)) {
        others.add(option);
      }
    }
    return others;
  }

  /** Trades the option's item, label and switch with ours, so that doing it again undoes it. */
  private void swapDescription(Option option, int index) {
    option.item = items.set(index, option.item);
    option.label = labels.set(index, option.label);
    if (mapping.enabled != null) {
      boolean was = option.disabled;
      option.disabled = disabled.get(index);
      disabled.set(index, was);
    }
  }

  private IllegalArgumentException badItem(int index, String fault) {
    return new IllegalArgumentException(
        "Item "
            + index
            + " for section '"
            + section
            + "' "
            + fault
            + ". Give every item a key of its own. The old options stand.");
  }
}
