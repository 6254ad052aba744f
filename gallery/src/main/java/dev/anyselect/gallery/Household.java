package dev.anyselect.gallery;

import static dev.anyselect.rule.Condition.allOf;
import static dev.anyselect.rule.Condition.anyOf;
import static dev.anyselect.rule.Condition.not;
import static dev.anyselect.rule.Condition.selected;
import static java.util.Arrays.asList;

import android.content.res.Resources;
import androidx.annotation.ArrayRes;
import dev.anyselect.Mapping;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The questions and rules of a household survey. It knows nothing of views. */
final class Household {
  private static final int PLACES_IN_EACH = 3;

  private final SelectorGroup group;
  private final Resources resources;

  Household(SelectorGroup group, Resources resources) {
    this.group = group;
    this.resources = resources;
    group.setKeepHiddenAnswers(true); // A slip on one question loses none of its follow-ups.
  }

  /**
   * The home and its place come first, then the members, whenever they are added, and then the
   * rooms.
   */
  static int compare(Section a, Section b) {
    return Integer.compare(partOf(a.getName()), partOf(b.getName()));
  }

  private static int partOf(String name) {
    if (name.startsWith("home") || name.startsWith("place")) {
      return 0;
    }
    return name.startsWith("age") || name.startsWith("days") ? 1 : 2;
  }

  /** Country, region and town. A place's key is its parent's, and one more digit. */
  void askForPlace() {
    List<Section> levels = new ArrayList<>();
    List<String> parents = Collections.singletonList("");
    String[] questions = resources.getStringArray(R.array.household_places);
    for (int level = 0; level < questions.length; level++) {
      List<String> keys = new ArrayList<>();
      for (String parent : parents) {
        for (int i = 0; i < PLACES_IN_EACH; i++) {
          keys.add(parent + i);
        }
      }
      Section section = ask("place" + level, questions[level], /* required= */ true);
      section.setOptions(keys, new Mapping<>(key -> key, this::placeName));
      if (level > 0) {
        group.addRule(
            Rules.dependsOn(
                section,
                levels.get(level - 1),
                place -> place.getKey().substring(0, place.getKey().length() - 1)));
      }
      levels.add(section);
      parents = keys;
    }
  }

  /** Returns the first of the member's questions. */
  Section askAboutMember(int number) {
    Section age =
        ask(
            "age" + number,
            resources.getString(R.string.household_age, number),
            /* required= */ true);
    Section days =
        ask(
            "days" + number,
            resources.getString(R.string.household_days, number),
            /* required= */ true);
    offer(age, R.array.household_ages, "baby", "child", "adult");
    offer(days, R.array.household_activities, "school", "work", "home");
    group.addRule(Rules.onlyWhen(days, anyOf(selected(age, "child"), selected(age, "adult"))));
    group.addRule(Rules.onlyWhen(days.option("work"), selected(age, "adult")));
    return age;
  }

  void removeMember(int number) {
    group.batch(
        () -> {
          group.removeSection("age" + number);
          group.removeSection("days" + number);
        });
  }

  /** Three questions for each thing in each room, in a long interview. */
  void askAboutRooms(Condition longInterview) {
    String[] rooms = resources.getStringArray(R.array.household_rooms);
    String[] things = resources.getStringArray(R.array.household_things);
    for (int i = 0; i < rooms.length * things.length; i++) {
      String thing = things[i % things.length];
      Section has =
          ask(
              "has" + i,
              resources.getString(R.string.household_has, thing, rooms[i / things.length]),
              /* required= */ false);
      Section works =
          ask(
              "works" + i,
              resources.getString(R.string.household_works, thing),
              /* required= */ true);
      Section wants =
          ask(
              "wants" + i,
              resources.getString(R.string.household_wants, thing),
              /* required= */ true);
      for (Section section : asList(has, works, wants)) {
        offer(section, R.array.household_yes_no, "yes", "no");
      }
      group.addRule(Rules.onlyWhen(works, selected(has, "yes")));
      group.addRule(
          Rules.onlyWhen(
              wants,
              anyOf(selected(has, "no"), allOf(selected(has, "yes"), selected(works, "no")))));
      if (i >= things.length) {
        group.addRule(Rules.onlyWhen(has, longInterview));
      }
    }
    Section why = ask("why", resources.getString(R.string.household_dark), /* required= */ false);
    offer(why, R.array.household_yes_no, "yes", "no");
    group.addRule(Rules.onlyWhen(why, not(selected(group.section("has0"), "yes"))));
  }

  private Section ask(String name, String question, boolean required) {
    Section section = group.section(name);
    section.setLabel(question);
    section.setHiddenUnlessApplicable(true);
    if (required) {
      group.addRule(Rules.required(section));
    }
    return section;
  }

  private void offer(Section section, @ArrayRes int labels, String... keys) {
    String[] words = resources.getStringArray(labels);
    for (int i = 0; i < keys.length; i++) {
      section.option(keys[i]).setLabel(words[i]);
    }
  }

  /** Makes up a name from one syllable for each level. */
  private String placeName(String key) {
    String[] syllables = resources.getStringArray(R.array.household_syllables);
    StringBuilder name = new StringBuilder();
    for (int level = 0; level < key.length(); level++) {
      name.append(syllables[level * PLACES_IN_EACH + key.charAt(level) - '0']);
    }
    return name.toString();
  }
}
