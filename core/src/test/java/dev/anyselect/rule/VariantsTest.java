package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.Assert.assertThrows;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Fixture;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;

public final class VariantsTest {
  private final Fixture f = new Fixture();
  private final Section colour = f.section("colour", ChoiceMode.single(), "rbg");
  private final Section size = f.section("size", ChoiceMode.single(), "SML");

  @Test
  public void anUnavailableVariantCanStillBeChosen() {
    Variants<String> stock = stock(f, List.of("rS", "bL"));
    f.group.addRule(Count.atLeast(1).forSection(size));
    f.tap("rS");
    assertThat(stock.getMatch()).isEqualTo("rS");
    assertThat(f.get("b").isAvailable()).isFalse();
    assertThat(f.tap("b")).isEqualTo("b");
    assertThat(stock.getMatch()).isNull();
    assertThat(f.get("L").isAvailable()).isTrue();
  }

  @Test
  public void anOptionInNoCombinationIsRefused() {
    stock(f, List.of("rS"));
    assertThat(f.tap("g")).isEmpty();
    assertThat(f.lastReason()).isInstanceOf(Reason.Unavailable.class);
  }

  @Test
  public void aCombinationWithTooFewKeysIsNamed() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> new Variants<>(List.of(colour, size), List.of("r"), List::of)))
        .hasMessageThat()
        .contains("Combination 0 has the keys [r]");
  }

  @Test
  public void availabilityMatchesAPlainScanAndEveryCombinationCanBeReached() {
    List<String> alphabets = List.of("abcd", "efgh", "ijkl", "mnop");
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Fixture shop = new Fixture();
      alphabets.forEach(letters -> shop.section(letters, ChoiceMode.single(), letters));
      List<String> combinations = new ArrayList<>();
      for (int i = 0; i < 15; i++) {
        combinations.add(
            alphabets.stream()
                .map(letters -> "" + letters.charAt(random.nextInt(4)))
                .collect(Collectors.joining()));
      }
      Variants<String> stock = stock(shop, combinations);
      for (String target : combinations) {
        for (int pass = 0; pass < alphabets.size(); pass++) {
          shop.tap(target);
        }
        assertWithMessage("seed %s", seed).that(stock.getMatch()).isEqualTo(target);
        shop.tap("" + (char) ('a' + random.nextInt(16)));
        assertAvailabilityMatchesAScan(shop, combinations);
      }
    }
  }

  private static void assertAvailabilityMatchesAScan(Fixture shop, List<String> combinations) {
    for (Section section : shop.group.getSections()) {
      for (Option option : section.getOptions()) {
        Stream<String> fitting =
            combinations.stream().filter(each -> each.contains(option.getKey()));
        for (Option chosen : shop.group.getSelected()) {
          fitting =
              fitting.filter(
                  each -> chosen.getSection() == section || each.contains(chosen.getKey()));
        }
        assertThat(option.isAvailable()).isEqualTo(fitting.findAny().isPresent());
      }
    }
  }

  private static Variants<String> stock(Fixture shop, List<String> combinations) {
    Variants<String> variants =
        new Variants<>(
            shop.group.getSections(),
            combinations,
            each -> each.chars().mapToObj(Character::toString).toList());
    shop.group.addRule(variants);
    return variants;
  }
}
