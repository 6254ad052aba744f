package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Updates a section's options to match a list of the app's items. */
final class ItemUpdate<T> {
  private final Section section;
  private final Mapping<T> mapping;
  private final Map<String, Row> rows;
  private final List<Option> options;

  /** Maps every item up front, so that invalid data throws before anything changes. */
  ItemUpdate(Section section, List<? extends T> items, Mapping<T> mapping) {
    this.section = section;
    this.mapping = mapping;
    rows = new LinkedHashMap<>(2 * items.size());
    options = new ArrayList<>(items.size());
    for (T item : items) {
      String key = item == null ? null : mapping.key.get(item);
      if (key == null) {
        throw badItem("(" + item + ") has a null key");
      }
      Row twin = rows.get(key);
      if (twin != null) {
        throw badItem(
            "has the duplicate key '"
                + key
                + "', which belongs to both "
                + twin.item
                + " and "
                + item);
      }
      rows.put(key, new Row(item));
    }
  }

  /** Returns the items' options. Call it after {@link #applyTo}. */
  List<Option> options() {
    return Collections.unmodifiableList(options);
  }

  /** With {@code replace}, also removes all other options and sorts the rest in item order. */
  void applyTo(Request request, boolean replace) {
    for (Map.Entry<String, Row> entry : rows.entrySet()) {
      Option option = request.options().findOrCreate(section, entry.getKey());
      Row row = entry.getValue();
      option.setDetails(
          row.item,
          row.label,
          mapping.enabled == null ? option.isDisabled() : row.disabled,
          request.transaction);
      options.add(option);
      if (row.preselected) {
        request.addDefault(section, option.key);
      }
    }
    if (replace) {
      section.options.moveToFront(options, request.transaction);
      for (Option option : unlisted()) {
        if (option.isPresent()) {
          request.options().unlist(option);
        }
      }
    }
    request.structure().onNewItems(section);
  }

  /** Returns the options that have no item in this list. Those that have one must be in front. */
  private List<Option> unlisted() {
    List<Option> all = section.options.all();
    List<Option> unlisted = new ArrayList<>(all.subList(options.size(), all.size()));
    unlisted.addAll(section.options.missing());
    return unlisted;
  }

  private IllegalArgumentException badItem(String fault) {
    return new IllegalArgumentException(
        "Item "
            + rows.size()
            + " for section '"
            + section
            + "' "
            + fault
            + ". Give every item a unique key. The options were not changed.");
  }

  private final class Row {
    final T item;
    final @Nullable CharSequence label;
    final boolean disabled;
    final boolean preselected;

    Row(T item) {
      this.item = item;
      label = mapping.label.get(item);
      disabled = mapping.enabled != null && !mapping.enabled.get(item);
      preselected = mapping.selectedByDefault != null && mapping.selectedByDefault.get(item);
    }
  }
}
