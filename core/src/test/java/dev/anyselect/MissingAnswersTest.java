package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.Fixture.keys;
import static org.junit.Assert.assertThrows;

import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.Test;

public final class MissingAnswersTest {
  private static final Mapping<String> LETTERS = new Mapping<>(each -> each, each -> each);

  private final Fixture f = new Fixture();
  private final Section section = partialSection(f);

  @Test
  public void aNewListKeepsTheAnswersThatItLacksAndGivesThemNoPosition() {
    show("abcd");
    f.tap("ca");
    f.heard();

    show("bd");

    assertThat(f.heard()).isEmpty();
    assertThat(f.selected()).isEqualTo("ca");
    assertThat(keys(section.getOptions())).isEqualTo("bd");
    assertThat(keys(section.getShown())).isEqualTo("bd");
    assertThat(f.get("a").getPosition()).isEqualTo(-1);
    assertThat(f.get("a").getShownPosition()).isEqualTo(-1);
    assertThat(f.get("a").getItem()).isEqualTo("a");
    f.tap("d");
    assertThat(keys(section.getSelectedInOptionOrder())).isEqualTo("dca");
  }

  @Test
  public void byDefaultANewListDeselectsThem() {
    Section plain = f.section("plain", ChoiceMode.multiple(), "xy");
    f.tap("x");

    plain.setOptions(List.of("y"), LETTERS);

    assertThat(plain.isKeepMissingAnswers()).isFalse();
    assertThat(plain.getSelectedKeys()).isEmpty();
  }

  @Test
  public void aLimitCountsThemAndASingleChoiceReplacesThem() {
    f.group.addRule(Count.atMost(2).forSection(section));
    show("ab");
    f.tap("ab");
    show("cd");

    assertThat(f.tap("c")).isEqualTo("ab");
    assertThat(f.lastReason()).isInstanceOf(Reason.TooMany.class);
    section.setMode(ChoiceMode.single());
    assertThat(f.tap("c")).isEqualTo("c");
  }

  @Test
  public void selectAllAndRangesLeaveThemAloneButClearDropsThem() {
    show("abc");
    f.tap("b");
    show("ac");
    Subset all = Subset.of(section);
    assertThat(all.getState()).isEqualTo(Subset.State.NONE);

    Subset.range(f.get("a"), f.get("c")).setSelected(true);
    assertThat(all.getState()).isEqualTo(Subset.State.ALL);
    all.choose();
    assertThat(f.selected()).isEqualTo("b");

    section.clear();
    show("abc");
    assertThat(f.selected()).isEmpty();
  }

  @Test
  public void theyAreRestoredWithTheirTextWhetherTheSectionIsSetUpBeforeOrAfter() {
    show("ab");
    f.tap("ba");
    f.get("b").setText("tram");
    show("c");
    byte[] saved = f.group.saveState();
    Fixture before = new Fixture();
    partialSection(before);
    before.group.restoreState(saved);
    Fixture after = new Fixture();
    after.group.restoreState(saved);
    partialSection(after);

    for (Fixture restored : List.of(before, after)) {
      assertThat(restored.selected()).isEqualTo("ba");
      assertThat(restored.get("b").getItem()).isNull();
      restored.group.section("s").setOptions(List.of("b"), LETTERS);
      assertThat(restored.selected()).isEqualTo("ba");
      assertThat(restored.get("b").getText()).isEqualTo("tram");
      assertThat(restored.get("b").getPosition()).isEqualTo(0);
    }
  }

  @Test
  public void aKeyWithNoItemMeetsConditionsAndSurvivesALambdaThatReadsItems() {
    Section towns = f.group.section("towns");
    towns.setKeepMissingAnswers(true);
    Section why = f.section("why", ChoiceMode.single(), "x");
    f.group.addRule(Rules.dependsOn(towns, section, town -> town.getItem(String.class)));
    f.group.addRule(Rules.onlyWhen(why, Condition.selected(towns, "t")));

    section.setSelectedKeys(List.of("a"));
    towns.setSelectedKeys(List.of("t"));

    assertThat(f.tap("x")).isEqualTo("atx");
  }

  @Test
  public void removingOneOrItsSectionOrTurningTheSettingOffDeselectsIt() {
    show("abc");
    f.tap("abc");
    show("c");
    f.heard();

    section.remove("a");
    section.setKeepMissingAnswers(false);
    show("c");
    section.setKeepMissingAnswers(true);
    show("");
    f.group.removeSection("s");

    assertThat(f.heard()).containsExactly("+-a", "+-b", "+-c").inOrder();
  }

  @Test
  public void randomListsTapsAndFailedBatchesAgreeWithAPlainSet() {
    Random random = new Random(1);
    Set<String> model = new LinkedHashSet<>();
    List<String> list = List.of();
    for (int step = 0; step < 5_000; step++) {
      List<String> some = someLetters(random);
      switch (random.nextInt(5)) {
        case 0 -> {
          section.setOptions(some, LETTERS);
          list = some;
        }
        case 1 -> {
          section.setSelectedKeys(some);
          model = new LinkedHashSet<>(some);
        }
        case 2 -> failBatch(some, someLetters(random));
        default -> {
          for (String key : list.subList(0, list.size() / 2)) {
            f.get(key).choose();
            if (!model.remove(key)) {
              model.add(key);
            }
          }
        }
      }
      assertThat(keys(section.getOptions())).isEqualTo(String.join("", list));
      assertThat(f.selected()).isEqualTo(String.join("", model));
      assertThat(Subset.of(section).getState() == Subset.State.ALL)
          .isEqualTo(!list.isEmpty() && model.containsAll(list));
    }
  }

  private void failBatch(List<String> list, List<String> keys) {
    assertThrows(
        ArithmeticException.class,
        () ->
            f.group.batch(
                () -> {
                  section.setOptions(list, LETTERS);
                  section.setSelectedKeys(keys);
                  throw new ArithmeticException();
                }));
  }

  private static List<String> someLetters(Random random) {
    List<String> letters = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f"));
    Collections.shuffle(letters, random);
    return letters.subList(0, random.nextInt(7));
  }

  private static Section partialSection(Fixture fixture) {
    Section section = fixture.section("s", ChoiceMode.multiple(), "");
    section.setKeepMissingAnswers(true);
    return section;
  }

  private void show(String letters) {
    section.setOptions(letters.chars().mapToObj(Character::toString).toList(), LETTERS);
  }
}
