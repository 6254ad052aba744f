package dev.anyselect;

import dev.anyselect.rule.Condition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A group with short ways to build it, and a record of all that its listeners hear. */
public final class Fixture {
  public final SelectorGroup group = new SelectorGroup();
  public final List<Change> changes = new ArrayList<>();
  public final List<Refusal> refusals = new ArrayList<>();

  public Fixture() {
    group.addListener(changes::add);
    group.addRefusalListener(refusals::add);
  }

  /** Adds a section with one option for each letter. */
  public Section section(String name, ChoiceMode mode, String letters) {
    Section section = group.section(name);
    section.setMode(mode);
    letters.chars().forEach(letter -> section.option(Character.toString(letter)));
    return section;
  }

  public Option get(String key) {
    return group.getSections().stream()
        .map(section -> section.findOption(key))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the condition that the option with this key is selected. */
  public Condition whenSelected(String key) {
    return Condition.selected(get(key).getSection(), key);
  }

  /** Taps the options in turn, and returns the selection. */
  public String tap(String letters) {
    letters.chars().forEach(letter -> get(Character.toString(letter)).choose());
    return selected();
  }

  public String selected() {
    return keys(group.getSelected());
  }

  /** Returns the changes since the last call, each as "+added-removed". */
  public List<String> heard() {
    List<String> heard = changes.stream().map(Fixture::describe).toList();
    changes.clear();
    return heard;
  }

  public Reason lastReason() {
    return refusals.get(refusals.size() - 1).getReason();
  }

  public static String describe(Change change) {
    return "+" + keys(change.getAdded()) + "-" + keys(change.getRemoved());
  }

  public static String keys(Collection<Option> options) {
    return options.stream().map(Option::getKey).collect(Collectors.joining());
  }
}
