package dev.anyselect;

import org.jspecify.annotations.Nullable;

/** A saved answer on its way to being selected. */
final class Answer {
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
