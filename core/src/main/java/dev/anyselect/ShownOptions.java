package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of a section that pass its filter and those of its rules. The list is cached. */
final class ShownOptions {
  private static final Getter<Option, Boolean> NOTHING = option -> false;

  private final Section section;
  private @Nullable Getter<Option, Boolean> filter;
  private @Nullable List<Option> cached;

  /** The rules' filters that {@link #cached} was computed with. */
  private List<Getter<Option, Boolean>> cachedFilters = Collections.emptyList();

  ShownOptions(Section section) {
    this.section = section;
  }

  List<Option> get() {
    List<Getter<Option, Boolean>> ruleFilters = ruleFilters();
    if (cached == null || !ruleFilters.equals(cachedFilters)) {
      cached = filtered(filter, ruleFilters);
      cachedFilters = ruleFilters;
    }
    return cached;
  }

  @Nullable Getter<Option, Boolean> filter() {
    return filter;
  }

  /** Runs the filter at once, so that an exception from it changes nothing. */
  void setFilter(@Nullable Getter<Option, Boolean> next, Transaction transaction) {
    Getter<Option, Boolean> old = filter;
    cached = filtered(next, cachedFilters);
    filter = next;
    transaction.onRollback(
        () -> {
          filter = old;
          invalidate();
        });
  }

  void invalidate() {
    cached = null;
  }

  /** Runs the filters again, and returns whether a list that has been read is now outdated. */
  boolean refilter() {
    List<Option> before = cached;
    invalidate();
    return before != null && !before.equals(get());
  }

  boolean isUnfiltered() {
    return filter == null && ruleFilters().isEmpty();
  }

  boolean isHiddenByRules(Option option) {
    return !option.missing && !passes(option, ruleFilters());
  }

  private List<Getter<Option, Boolean>> ruleFilters() {
    if (section.isHidden()) {
      return Collections.singletonList(NOTHING);
    }
    return section.rules.filters();
  }

  private List<Option> filtered(
      @Nullable Getter<Option, Boolean> own, List<Getter<Option, Boolean>> ruleFilters) {
    List<Option> matches = new ArrayList<>();
    for (Option option : section.options.all()) {
      if (passes(option, ruleFilters) && (own == null || own.get(option))) {
        matches.add(option);
      }
    }
    return Collections.unmodifiableList(matches);
  }

  private static boolean passes(Option option, List<Getter<Option, Boolean>> filters) {
    for (int i = 0; i < filters.size(); i++) {
      if (!filters.get(i).get(option)) {
        return false;
      }
    }
    return true;
  }
}
