package dev.anyselect.benchmarks;

import dev.anyselect.Option;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Watcher;
import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Required four-option questions. Every second one follows up the first answer of the one before.
 */
final class Form {
  static final List<String> KEYS = List.of("a", "b", "c", "d");

  final SelectorGroup group = new SelectorGroup();
  final List<Section> sections = new ArrayList<>();
  final List<Option> repainted = new ArrayList<>();

  /** The group holds these weakly. */
  private final List<Watcher> watchers = new ArrayList<>();

  private int completenessFlips;

  /** With {@code shown}, it has a completeness listener, and a watcher on every option. */
  Form(int questions, boolean shown, BiFunction<Section, Section, Rule> followUp) {
    if (shown) {
      group.addCompletenessListener(complete -> completenessFlips++);
    }
    for (int i = 0; i < questions; i++) {
      Section section = group.section("q" + i);
      sections.add(section);
      for (String key : KEYS) {
        Option option = section.option(key);
        if (shown) {
          watch(option);
        }
      }
      group.addRule(Count.atLeast(1).forSection(section));
      if (i % 2 == 1) {
        group.addRule(followUp.apply(section, sections.get(i - 1)));
      }
    }
    Figure.check(!shown || completenessFlips == 2, "the form became incomplete");
  }

  static Rule onOption(Section followUp, Section question) {
    return Rules.onlyWhen(followUp, Condition.selected(question, "a"));
  }

  static Rule onCondition(Section followUp, Section question) {
    return Rules.onlyWhen(
        followUp,
        Condition.allOf(
            Condition.anyOf(Condition.selected(question, "a"), Condition.selected(question, "c")),
            Condition.not(Condition.selected(question, "d"))));
  }

  /** Every second condition is a lambda that names its section. */
  static Rule onReading(Section followUp, Section question) {
    Option trigger = question.option("a");
    return Integer.parseInt(question.getName().substring(1)) % 4 == 0
        ? Rules.onlyWhen(followUp, Condition.reading(List.of(question), trigger::isSelected))
        : onOption(followUp, question);
  }

  Form answerAll() {
    sections.forEach(section -> section.option("a").choose());
    Figure.check(group.isComplete(), "every question was answered");
    return this;
  }

  /** Opens or closes one of the first ten follow-ups. */
  void tap(int turn) {
    int question = turn % 10 * 2;
    boolean open = !sections.get(question).option("a").isSelected();
    repainted.clear();
    sections.get(question).option(open ? "a" : "b").choose();
    Figure.check(sections.get(question + 1).isApplicable() == open, "the follow-up followed");
  }

  /** Returns what each option shows. */
  Map<Option, List<Boolean>> looks() {
    return sections.stream()
        .flatMap(section -> section.getOptions().stream())
        .collect(
            Collectors.toMap(
                option -> option,
                option -> List.of(option.isSelected(), option.isAvailable(), option.isEnabled())));
  }

  private void watch(Option option) {
    Watcher watcher =
        new Watcher() {
          @Override
          protected void onRepaint(boolean restored) {
            repainted.add(option);
          }
        };
    watcher.watch(option);
    watchers.add(watcher);
  }
}
