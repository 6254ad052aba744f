package dev.anyselect;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What saved state holds. */
final class SavedAnswers {
  /** The sections that had been asked, with or without an answer. */
  final Set<String> sections = new LinkedHashSet<>();

  /** The answers, oldest choice first. */
  final List<Answer> answers = new ArrayList<>();

  /** One selected option. */
  static final class Answer {
    final String section;
    final String key;
    final String text;

    /** Its place on the group's clock. The bytes hold only the order. */
    long stamp;

    /** Its option, once that has been found. */
    @Nullable Option option;

    Answer(String section, String key, String text) {
      this.section = section;
      this.key = key;
      this.text = text;
    }

    static Answer of(Option option) {
      Answer answer = new Answer(option.section.name, option.key, option.keptText());
      answer.stamp = option.stamp;
      answer.option = option;
      return answer;
    }
  }
}
