package dev.anyselect.benchmarks;

import static dev.anyselect.benchmarks.Figure.atLeast;
import static dev.anyselect.benchmarks.Figure.atMost;
import static dev.anyselect.benchmarks.Figure.check;
import static dev.anyselect.benchmarks.Figure.heading;

import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Subset;
import dev.anyselect.Watcher;
import dev.anyselect.benchmarks.Race.Lap;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the cost of working on a {@link Form} grows with its length. */
final class FormBenchmark {
  private static final int TURNS = 1010;

  private final BiFunction<Section, Section, Rule> followUp;

  private FormBenchmark(BiFunction<Section, Section, Rule> followUp) {
    this.followUp = followUp;
  }

  static void run() {
    new FormBenchmark(Form::onOption).run("Form");
    new FormBenchmark(Form::onCondition).run("Form with conditions");
    heading("Form whose conditions are half lambdas: one answer, among 400 questions");
    new FormBenchmark(Form::onReading).besideJavaRosa();
    GrowthBenchmark.run();
    removeUnderSelectAll();
    pickRegion();
  }

  private void run(String title) {
    heading(title + ": one answer that opens or closes a follow-up, among 400 questions");
    besideJavaRosa();
    heading(title + ": on screen, 4,000 questions against 40");
    flat("a tap", form -> {}, Form::tap);
    flat(
        "a tap, with every error showing",
        form -> form.sections.forEach(section -> section.setError("Answer this")),
        Form::tap);
    flat(
        "isComplete",
        Form::answerAll,
        (form, turn) -> check(form.group.isComplete(), "it was complete"));
    flat(
        "setting a label",
        form -> {},
        (form, turn) -> form.sections.get(turn % 20).option("a").setLabel("Yes"));
    flat(
        "setting a text",
        Form::answerAll,
        (form, turn) ->
            form.sections.get(turn % 20).option("a").setText(turn % 40 < 20 ? "tofu" : "egg"));
    flat(
        "setting an error",
        form -> {},
        (form, turn) -> form.sections.get(turn % 20).setError("No"));
    countRepaints();
    heading(title + ": 4,000 questions in one form, against ten forms of 400");
    linear("building", this::build);
    linear("restoring", this::restore);
    linear("closing a chain", this::closeChain);
  }

  private void besideJavaRosa() {
    Form ours = new Form(400, /* shown= */ false, followUp);
    JavaRosaForm theirs = new JavaRosaForm(400);
    List<Figure> figures =
        new Race()
            .add("AnySelect", () -> new Lap(turns(ours::tap), () -> {}))
            .add("JavaRosa", () -> new Lap(turns(theirs::tap), theirs::checkFollowUps))
            .run(101, TURNS);
    atLeast("times as fast as JavaRosa", figures.get(1).median() / figures.get(0).median(), 5);
  }

  private void flat(String work, Consumer<Form> prepare, ObjIntConsumer<Form> turn) {
    Race race = new Race();
    for (int size : List.of(40, 4000)) {
      Form form = new Form(size, /* shown= */ true, followUp);
      race.add(
          work + ", " + size,
          () -> {
            prepare.accept(form);
            form.repainted.clear();
            return new Lap(turns(i -> turn.accept(form, i)), () -> {});
          });
    }
    List<Figure> figures = race.run(41, TURNS);
    atMost(work, figures.get(1).median() / figures.get(0).median(), 2);
  }

  private void countRepaints() {
    Form form = new Form(400, /* shown= */ true, followUp).answerAll();
    int needless = 0;
    for (int turn = 0; turn < 20; turn++) {
      Map<Option, List<Boolean>> before = form.looks();
      form.tap(turn);
      Set<Option> different =
          form.looks().entrySet().stream()
              .filter(look -> !look.getValue().equals(before.get(look.getKey())))
              .map(Map.Entry::getKey)
              .collect(Collectors.toSet());
      check(form.repainted.containsAll(different), "all that changed was repainted");
      needless += form.repainted.size() - different.size();
    }
    atMost("needless repaints in 20 taps", needless, 0);
  }

  /**
   * Ten short forms take as much memory as one long one, so caches favour neither. Quadratic would
   * be 10.
   */
  private static void linear(String work, IntFunction<Supplier<Lap>> contender) {
    List<Supplier<Lap>> shortForms = Stream.generate(() -> contender.apply(400)).limit(10).toList();
    Supplier<Lap> ten =
        () -> {
          List<Lap> laps = shortForms.stream().map(Supplier::get).toList();
          return new Lap(
              () -> laps.forEach(lap -> lap.work().run()),
              () -> laps.forEach(lap -> lap.check().run()));
        };
    List<Figure> figures =
        new Race()
            .add(work + ", ten of 400", ten)
            .add(work + ", one of 4000", contender.apply(4000))
            .run(21, 1);
    atMost(work, figures.get(1).median() / figures.get(0).median(), 2);
  }

  private Supplier<Lap> build(int size) {
    return () ->
        new Lap(
            () ->
                check(
                    new Form(size, /* shown= */ true, followUp).sections.size() == size,
                    "it was built"),
            () -> {});
  }

  private Supplier<Lap> restore(int size) {
    Form form = new Form(size, /* shown= */ true, followUp).answerAll();
    byte[] saved = form.group.saveState();
    return () -> {
      form.group.clear();
      form.repainted.clear();
      return new Lap(
          () -> form.group.restoreState(saved),
          () -> check(form.group.isComplete(), "all were restored"));
    };
  }

  /** Each question follows up the one before, and those rules are added in a random order. */
  private Supplier<Lap> closeChain(int size) {
    Form form =
        new Form(
            size, /* shown= */ true, (section, question) -> Count.atMost(1).forSection(section));
    List<Rule> links = new ArrayList<>();
    for (int i = 1; i < size; i++) {
      links.add(followUp.apply(form.sections.get(i), form.sections.get(i - 1)));
    }
    Collections.shuffle(links, new Random(1));
    links.forEach(form.group::addRule);
    return () -> {
      form.answerAll();
      return new Lap(
          () -> form.tap(0), () -> check(form.group.getSelectedCount() == 1, "the chain closed"));
    };
  }

  private static void removeUnderSelectAll() {
    heading("Removing an option under a bound select-all");
    Race race = new Race();
    for (int size : List.of(2000, 200_000)) {
      List<String> keys = Keys.uuids(size);
      Section section = Keys.sectionOf(keys);
      Subset all = Subset.of(section);
      List<Subset.State> shown = new ArrayList<>();
      Watcher watcher =
          new Watcher() {
            @Override
            protected void onRepaint(boolean restored) {
              shown.add(all.getState());
            }
          };
      race.add(
          "among " + size,
          () -> {
            keys.subList(0, TURNS).forEach(key -> section.option(key).setSelected(true));
            watcher.watch(all);
            shown.clear();
            return new Lap(
                turns(i -> section.remove(keys.get(i))),
                () -> check(shown.size() == TURNS, "each removal repainted it"));
          });
    }
    List<Figure> figures = race.run(31, TURNS);
    atMost("200,000 against 2,000", figures.get(1).median() / figures.get(0).median(), 2);
  }

  private static void pickRegion() {
    heading("Choosing one of 100 regions, and listing its share of 50,000 towns");
    SelectorGroup group = new SelectorGroup();
    Section regions = group.section("region");
    Section towns = group.section("town");
    List<String> names = Keys.uuids(100);
    names.forEach(regions::option);
    towns.setOptions(
        IntStream.range(0, 50_000).boxed().toList(),
        new Mapping<>(String::valueOf, String::valueOf));
    group.addRule(
        Rules.dependsOn(towns, regions, town -> names.get(town.getItem(Integer.class) % 100)));
    Runnable work =
        () -> {
          for (Option region : regions.getOptions()) {
            region.choose();
            check(towns.getShown().size() == 500, "its towns were listed");
          }
        };
    atMost(
        "milliseconds",
        new Race().add("a choice", () -> new Lap(work, () -> {})).run(9, 100).get(0).median() / 1e6,
        8);
  }

  private static Runnable turns(IntConsumer turn) {
    return () -> IntStream.range(0, TURNS).forEach(turn);
  }
}
