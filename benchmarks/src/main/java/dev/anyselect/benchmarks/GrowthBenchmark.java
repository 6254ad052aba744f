package dev.anyselect.benchmarks;

import static dev.anyselect.benchmarks.Figure.atMost;
import static dev.anyselect.benchmarks.Figure.check;
import static dev.anyselect.benchmarks.Figure.heading;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.benchmarks.Race.Lap;
import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** Jobs that touch a whole form, which must cost no more than their size explains. */
final class GrowthBenchmark {
  private static final int SMALL = 200;

  private GrowthBenchmark() {}

  static void run() {
    heading("Whole forms, at 2,000 questions against 200");
    compare("adding and removing repeats", GrowthBenchmark::repeats);
    compare("building follow-ups with defaults", GrowthBenchmark::defaults);
    compare("closing sections that share a lambda", GrowthBenchmark::closing);
    compare("restoring them before their data", GrowthBenchmark::restoring);
    compare("loading twice the answers that a limit allows", GrowthBenchmark::overLimit);
    heading("A recheck that changes nothing, among 400 questions on screen");
    recheck();
  }

  private static void compare(String work, IntFunction<Lap> job) {
    List<Figure> figures =
        new Race()
            .add(work + ", 200", () -> job.apply(SMALL))
            .add(work + ", 2000", () -> job.apply(10 * SMALL))
            .run(31, 1);
    atMost(work, figures.get(1).median() / figures.get(0).median(), 20);
  }

  /** Each repeat is two answered questions, which follow up one consent question. */
  private static Lap repeats(int size) {
    SelectorGroup group = new SelectorGroup();
    Section consent = question(group, "consent");
    consent.option("a").choose();
    Runnable work =
        () -> {
          for (int i = 0; i < size / 2; i++) {
            followUp(followUp(consent, "age" + i, false), "school" + i, false);
          }
          check(group.getSelectedCount() == size + 1, "every repeat was answered");
          for (int i = 0; i < size / 2; i++) {
            group.removeSection("age" + i);
            group.removeSection("school" + i);
          }
        };
    return new Lap(work, () -> check(group.getSections().size() == 1, "every repeat went"));
  }

  private static Lap defaults(int size) {
    SelectorGroup group = new SelectorGroup();
    Runnable work =
        () -> {
          Section last = question(group, "q");
          last.option("a").choose();
          for (int i = 1; i < size; i++) {
            last = followUp(last, "q" + i, true);
          }
        };
    return new Lap(work, () -> check(group.getSelectedCount() == size, "every default applied"));
  }

  private static Lap closing(int size) {
    AtomicBoolean open = new AtomicBoolean(true);
    SelectorGroup group = sharingALambda(size, open);
    open.set(false);
    return new Lap(group::recheck, () -> check(group.getSelectedCount() == 0, "all closed"));
  }

  private static Lap restoring(int size) {
    AtomicBoolean open = new AtomicBoolean(true);
    SelectorGroup group = sharingALambda(size, open);
    byte[] saved = group.saveState();
    group.clear();
    Runnable work =
        () -> {
          open.set(false);
          group.restoreState(saved);
          open.set(true);
          group.recheck();
        };
    return new Lap(work, () -> check(group.getSelectedCount() == size, "all came back"));
  }

  private static Lap overLimit(int size) {
    Section section = new SelectorGroup().section("rows");
    section.setMode(ChoiceMode.multiple());
    section.getGroup().addRule(Count.atMost(size / 2).forSection(section));
    List<String> keys = Keys.uuids(size);
    section.setSelectedKeys(keys);
    return new Lap(
        () -> section.setOptions(keys, new Mapping<>(key -> key, key -> key)),
        () -> check(section.getSelectedCount() == size / 2, "the limit was filled"));
  }

  private static void recheck() {
    AtomicInteger calls = new AtomicInteger();
    Form form =
        new Form(
            400,
            /* shown= */ true,
            (followUp, question) ->
                Rules.onlyWhen(
                    followUp,
                    () -> calls.incrementAndGet() > 0 && question.getSelectedCount() > 0));
    form.answerAll().repainted.clear();
    calls.set(0);
    form.group.recheck();
    atMost("calls for each lambda", calls.get() / 200.0, 1);
    atMost("repaints", form.repainted.size(), 0);
  }

  private static SelectorGroup sharingALambda(int size, AtomicBoolean open) {
    SelectorGroup group = new SelectorGroup();
    Condition shared = open::get;
    for (int i = 0; i < size; i++) {
      question(group, "q" + i).option("a").choose();
    }
    group.getSections().forEach(section -> group.addRule(Rules.onlyWhen(section, shared)));
    return group;
  }

  private static Section followUp(Section trigger, String name, boolean byDefault) {
    Section section = question(trigger.getGroup(), name);
    trigger.getGroup().addRule(Rules.onlyWhen(section, Condition.selected(trigger, "a")));
    Option answer = section.option("a");
    check(byDefault ? answer.selectByDefault() : answer.choose(), "it was answered");
    return section;
  }

  private static Section question(SelectorGroup group, String name) {
    Section section = group.section(name);
    Form.KEYS.forEach(section::option);
    group.addRule(Count.atLeast(1).forSection(section));
    return section;
  }
}
