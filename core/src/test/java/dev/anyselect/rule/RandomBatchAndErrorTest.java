package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.anyselect.rule.RandomForms.KEYS;
import static dev.anyselect.rule.RandomForms.SECTIONS;
import static dev.anyselect.rule.RandomForms.build;
import static dev.anyselect.rule.RandomForms.randomKey;
import static dev.anyselect.rule.RandomForms.randomPromises;
import static dev.anyselect.rule.RandomForms.randomRequest;
import static dev.anyselect.rule.RandomForms.sectionOf;
import static java.util.Arrays.asList;
import static org.junit.Assert.assertThrows;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Fixture;
import dev.anyselect.Key;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.Subset;
import dev.anyselect.rule.RandomForms.Promise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.Test;

/** Plays seeded batches of every kind of edit, beside a twin that never sees the failed ones. */
public final class RandomBatchAndErrorTest {
  private static final Key<Integer> PRICE = new Key<>("price");

  @Test
  public void aFailedBatchIsFullyRolledBackAndASuccessfulOneIsOneChange() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      List<Promise> promises = randomPromises(random);
      Fixture f = build(promises);
      Fixture twin = build(promises);
      for (Fixture each : List.of(f, twin)) {
        each.section("locked", ChoiceMode.single(), "z").setEnabled(false);
      }
      for (int step = 0; step < 15; step++) {
        String where = "seed " + seed + ", step " + step;
        List<Consumer<Fixture>> edits =
            Stream.generate(() -> randomEdit(random)).limit(1 + random.nextInt(5)).toList();
        Runnable batch = () -> edits.forEach(edit -> edit.accept(f));
        String before = describe(f);
        f.refusals.clear();
        switch (random.nextInt(3)) {
          case 0 ->
              assertThrows(
                  ArithmeticException.class,
                  () ->
                      f.group.batch(
                          () -> {
                            batch.run();
                            throw new ArithmeticException();
                          }));
          case 1 -> {
            f.group.batch(
                () -> {
                  batch.run();
                  f.tap("z");
                });
            assertWithMessage(where).that(f.refusals).hasSize(1);
          }
          default -> {
            f.group.batch(batch);
            twin.group.batch(() -> edits.forEach(edit -> edit.accept(twin)));
            if (!f.refusals.isEmpty()) {
              assertWithMessage(where).that(describe(f)).isEqualTo(before);
            }
          }
        }
        assertWithMessage(where).that(f.changes.size()).isAtMost(1);
        assertWithMessage(where).that(f.heard()).isEqualTo(twin.heard());
        assertWithMessage(where).that(describe(f)).isEqualTo(describe(twin));
      }
    }
  }

  @Test
  public void anErrorNeverOutlivesItsProblemOrItsAnswer() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      Fixture f = build(randomPromises(random));
      f.group.addRule(Rules.textRequired(f.get("d")));
      f.group.addRule(Count.atLeast(2).forSection(f.group.section("defg")));
      for (int step = 0; step < 30; step++) {
        Section section = f.group.section(SECTIONS.get(random.nextInt(3)));
        boolean hadProblem = section.getProblem() != null;
        String about = subjectOfError(section, hadProblem);
        section.setError("Look again");
        if (random.nextBoolean()) {
          randomRequest(random).accept(f);
        } else if (section.getSelectedCount() > 0) {
          section.getLatestSelected().setText(random.nextBoolean() ? "" : "tofu");
        }
        if (!subjectOfError(section, hadProblem).equals(about)) {
          assertWithMessage("seed %s, step %s: %s", seed, step, about)
              .that(section.getError())
              .isNull();
        }
        assertThat(f.group.isComplete()).isEqualTo(f.group.getProblems().isEmpty());
      }
    }
  }

  private static String subjectOfError(Section section, boolean isProblem) {
    return isProblem
        ? String.valueOf(section.getProblem())
        : section.getSelectedInOptionOrder().stream()
            .map(option -> option + option.getText())
            .toList()
            .toString();
  }

  private static Consumer<Fixture> randomEdit(Random random) {
    String key = randomKey(random, KEYS);
    String name = sectionOf(key);
    boolean on = random.nextBoolean();
    List<String> items =
        Arrays.stream(name.split("")).filter(each -> random.nextInt(4) > 0).toList();
    Count limit = Count.atMost(1 + random.nextInt(3));
    int kind = random.nextInt(20);
    return f -> {
      Section section = f.group.section(name);
      Option option = section.findOption(key);
      switch (option == null ? kind % 9 : kind) {
        case 0 -> section.setMode(on ? ChoiceMode.single() : ChoiceMode.multiple());
        case 1 -> section.setOptions(items, new Mapping<String>(item -> item, item -> item + on));
        case 2 -> section.remove(key);
        case 3 -> section.selectAll();
        case 4 -> section.clear();
        case 5 -> section.setError(on ? "No" : null);
        case 6 -> section.setLabel(key);
        case 7 -> f.group.addRule(limit.forSection(section));
        case 8 -> f.group.removeRule(limit.forSection(section));
        case 9 -> option.setText(key + on);
        case 10 -> option.setEnabled(on);
        case 11 -> option.set(PRICE, on ? 1 : null);
        case 12 -> section.moveToFront(List.of(option));
        case 13 -> option.selectByDefault();
        case 14, 15 -> option.setSelected(on);
        default -> option.choose();
      }
    };
  }

  private static String describe(Fixture f) {
    List<Object> facts =
        new ArrayList<>(List.of(Arrays.toString(f.group.saveState()), f.group.isComplete()));
    for (Section section : f.group.getSections()) {
      facts.add(
          asList(
              section.getMode(),
              section.getLabel(),
              section.getError(),
              section.getProblem(),
              Subset.of(section).getState()));
      for (Option option : section.getOptions()) {
        facts.add(
            asList(
                option,
                option.getRank(),
                option.getLabel(),
                option.getText(),
                option.isEnabled(),
                option.isAvailable(),
                option.get(PRICE)));
      }
    }
    return facts.toString();
  }
}
