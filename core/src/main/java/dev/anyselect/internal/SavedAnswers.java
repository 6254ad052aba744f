package dev.anyselect.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The contents of saved state. */
public final class SavedAnswers {
  /** The sections to which defaults no longer apply, whether or not they have an answer. */
  public final Set<String> sections = new LinkedHashSet<>();

  /** The answers, oldest choice first. */
  public final List<Answer> answers = new ArrayList<>();

  /** One selected or pending answer. */
  public static final class Answer {
    public final String section;
    public final String key;
    public final String text;

    /** 0 for the newest answers. If two answers conflict, the one with the lower age wins. */
    public final int age;

    /** Whether its option existed, but a mode or rule did not allow it. */
    public final boolean blocked;

    public Answer(String section, String key, String text, int age, boolean blocked) {
      this.section = section;
      this.key = key;
      this.text = text;
      this.age = age;
      this.blocked = blocked;
    }
  }
}
