package dev.anyselect.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What saved state holds. */
public final class SavedAnswers {
  /** The sections that had been asked, with or without an answer. */
  public final Set<String> sections = new LinkedHashSet<>();

  /** The answers, oldest choice first. */
  public final List<Answer> answers = new ArrayList<>();

  /** One selected option. */
  public static final class Answer {
    public final String section;
    public final String key;
    public final String text;

    /** 0 for the newest answers. Where two cannot stand together, the higher age yields. */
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
