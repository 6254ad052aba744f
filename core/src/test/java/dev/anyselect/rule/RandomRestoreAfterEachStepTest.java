package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.anyselect.rule.RandomForms.KEYS;
import static dev.anyselect.rule.RandomForms.SECTIONS;
import static dev.anyselect.rule.RandomForms.build;
import static dev.anyselect.rule.RandomForms.randomKey;
import static dev.anyselect.rule.RandomForms.randomPromises;
import static dev.anyselect.rule.RandomForms.sectionOf;
import static java.util.Arrays.asList;

import dev.anyselect.Fixture;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.Watcher;
import dev.anyselect.rule.RandomForms.Promise;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.Test;

/**
 * Plays seeded taps, assigned keys, late options and rechecks in random forms with defaults and
 * lambdas. One group runs undisturbed. Its twin is saved and built again after every step.
 */
public final class RandomRestoreAfterEachStepTest {
  @Test
  public void aGroupRestoredAfterEachStepMatchesAnUninterruptedOneAndItsWatchers() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 2000); seed++) {
      new Run(seed).play();
    }
  }

  private static final class Run {
    final Random random;
    final List<Promise> promises;
    final List<String> story = new ArrayList<>();
    final List<Consumer<Fixture>> setup = new ArrayList<>();
    final Set<String> missing = new HashSet<>();
    boolean outsideData = true;
    boolean throwing;

    Run(int seed) {
      random = new Random(seed);
      promises = randomPromises(random);
      story.add("seed " + seed + " " + promises.stream().map(Promise::name).toList());
      boolean keep = random.nextBoolean();
      setUp("keep " + keep, f -> f.group.setKeepHiddenAnswers(keep));
      for (int i = random.nextInt(3); i > 0; i--) {
        addLambda();
      }
      for (int i = random.nextInt(4); i > 0; i--) {
        String key = randomKey(random, KEYS);
        setUp("default " + key, f -> f.get(key).selectByDefault());
      }
      for (int i = random.nextInt(4); i > 0; i--) {
        missing.add(randomKey(random, KEYS));
      }
      story.add("missing " + missing);
    }

    /** It reads an earlier section, so that lambdas alone form no cycle. */
    void addLambda() {
      String source = randomKey(random, SECTIONS.get(0));
      String target = randomKey(random, KEYS.replace(SECTIONS.get(0), ""));
      boolean wanted = random.nextBoolean();
      boolean declared = random.nextBoolean();
      boolean whole = random.nextBoolean();
      setUp(
          "%s when %s is %s".formatted(whole ? sectionOf(target) : target, source, wanted),
          f -> {
            Section read = f.group.section(sectionOf(source));
            Condition selected = Condition.selected(read, source);
            Condition lambda =
                () -> {
                  if (throwing) {
                    throw new ArithmeticException();
                  }
                  return outsideData && selected.holds() == wanted;
                };
            Condition condition = declared ? Condition.reading(List.of(read), lambda) : lambda;
            f.group.addRule(
                whole
                    ? Rules.onlyWhen(f.group.section(sectionOf(target)), condition)
                    : Rules.onlyWhen(f.get(target), condition));
          });
    }

    void setUp(String name, Consumer<Fixture> step) {
      story.add(name);
      setup.add(step);
    }

    Fixture form() {
      Fixture f = build(promises);
      setup.forEach(step -> step.accept(f));
      missing.forEach(key -> f.group.section(sectionOf(key)).remove(key));
      return f;
    }

    Fixture restored(byte[] saved) {
      Fixture f = form();
      f.group.restoreState(saved);
      return f;
    }

    void play() {
      byte[] start = form().group.saveState();
      Fixture steady = restored(start);
      Fixture twin = restored(start);
      List<Screen> screens = new ArrayList<>();
      for (Section section : steady.group.getSections()) {
        screens.add(new Screen(section));
        section.getOptions().forEach(option -> screens.add(new Screen(option)));
      }
      for (int step = 0; step < 16; step++) {
        Consumer<Fixture> event = randomEvent();
        steady.heard();
        event.accept(steady);
        applyWithFailure(event, twin);
        story.add("= " + steady.selected());
        assertWithMessage("%s", story).that(steady.heard().size()).isAtMost(1);
        assertWithMessage("%s", story).that(describe(twin)).isEqualTo(describe(steady));
        twin = restored(twin.group.saveState());
        assertWithMessage("%s, restored", story).that(describe(twin)).isEqualTo(describe(steady));
        for (Promise promise : promises) {
          assertWithMessage("%s", story).that(promise.holds().test(steady.selected())).isTrue();
        }
        for (Screen screen : screens) {
          assertWithMessage("%s", story).that(screen.shown).isEqualTo(screen.read.get());
        }
      }
    }

    /** Sometimes has the lambdas throw at first, which must leave no trace. */
    void applyWithFailure(Consumer<Fixture> event, Fixture f) {
      byte[] before = f.group.saveState();
      // An option that is asked for by key stays, even if its request fails.
      throwing = random.nextInt(4) == 0 && !story.get(story.size() - 1).startsWith("add");
      try {
        event.accept(f);
      } catch (ArithmeticException expected) {
        throwing = false;
        assertWithMessage("%s", story).that(f.group.saveState()).isEqualTo(before);
        event.accept(f);
      }
      throwing = false;
    }

    Consumer<Fixture> randomEvent() {
      String key = randomKey(random, KEYS);
      String name = sectionOf(key);
      int kind = random.nextInt(12);
      if (kind < 3) {
        List<String> keys = asList(name.split(""));
        Collections.shuffle(keys, random);
        List<String> value = keys.subList(0, random.nextInt(keys.size() + 1));
        story.add(name + " := " + value);
        return f -> f.group.section(name).setSelectedKeys(value);
      } else if (kind == 3) {
        story.add("clear " + name);
        return f -> f.group.section(name).clear();
      } else if (kind == 4) {
        boolean next = !outsideData;
        story.add("data " + next);
        return f -> {
          outsideData = next;
          f.group.recheck();
        };
      } else if (missing.remove(key)) {
        story.add("add " + key);
        return f -> {
          Section section = f.group.section(name);
          List<Option> inOrder = new ArrayList<>(section.getOptions());
          f.group.batch(
              () -> {
                inOrder.add(section.option(key));
                inOrder.sort(Comparator.comparing(Option::getKey));
                section.moveToFront(inOrder); // As in the twin, which is built anew.
              });
        };
      }
      story.add("tap " + key);
      return f -> f.tap(key);
    }

    static String describe(Fixture f) {
      return f.selected() + f.group.getSections().stream().map(Section::getSelectedKeys).toList();
    }
  }

  /** Shows what a view would: whatever the getters said at its last repaint. */
  private static final class Screen extends Watcher {
    final Supplier<String> read;
    String shown;

    Screen(Option option) {
      read = () -> option + " " + option.isSelected() + " " + option.isAvailable();
      shown = read.get();
      watch(option);
    }

    Screen(Section section) {
      read =
          () ->
              asList(
                      section.getSelected(),
                      section.getShown(),
                      section.isApplicable(),
                      section.isRequired(),
                      section.getProblem())
                  .toString();
      shown = read.get();
      watch(section);
    }

    @Override
    protected void onRepaint(boolean restored) {
      shown = read.get();
    }
  }
}
