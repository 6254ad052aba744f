package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import dev.anyselect.Section;
import dev.anyselect.internal.ConditionCache;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Implements {@code anyOf}, {@code allOf}, {@code not} and {@code reading} in {@link Condition}.
 */
final class Combination implements Condition {
  private static final int MAX_DEPTH = 1_000;
  private static final int MAX_SIZE = 1_000_000;

  /** How many of the parts must be true. */
  enum Kind {
    ANY,
    ALL,
    NONE
  }

  private final Kind kind;
  private final List<Condition> parts = new ArrayList<>();

  /** The sections declared with {@link Condition#reading}, or null. */
  private @Nullable List<SectionRef> reads;

  private int depth = 1;
  private int size = 1;

  Combination(Kind kind, Condition... parts) {
    this.kind = kind;
    for (Condition part : parts) {
      Combination inner = part instanceof Combination nested ? nested : null;
      // Flatten nested conditions of one kind, so that combining them in a loop adds no depth.
      boolean flat =
          inner != null && kind != Kind.NONE && inner.kind == kind && inner.reads == null;
      depth = Math.max(depth, inner == null ? 1 : inner.depth + (flat ? 0 : 1));
      size += inner == null ? 1 : inner.size - (flat ? 1 : 0);
      if (depth > MAX_DEPTH || size > MAX_SIZE) {
        throw new IllegalArgumentException(
            "A condition may nest at most 1,000 deep, and have at most 1,000,000 parts. A part that"
                + " is used twice counts twice. Write this one as a lambda, in Condition.reading.");
      } else if (inner != null && flat) {
        this.parts.addAll(inner.parts);
      } else {
        this.parts.add(requireNonNull(part, "A condition is null"));
      }
    }
  }

  Combination(List<Section> sections, Condition condition) {
    this(Kind.ALL, condition);
    reads = new ArrayList<>();
    for (Section section : sections) {
      reads.add(new SectionRef(requireNonNull(section, "A section is null")));
    }
  }

  /** Evaluates a condition, using {@link ConditionCache} for lambdas. */
  static boolean ask(Condition condition) {
    boolean stock = condition instanceof Combination || condition instanceof Selected;
    IdentityHashMap<Object, Boolean> cache = stock ? null : ConditionCache.results();
    Boolean known = cache == null ? null : cache.get(condition);
    boolean holds = known != null ? known : condition.holds();
    if (cache != null) {
      cache.put(condition, holds);
    }
    return holds;
  }

  /** Adds the sections that a condition reads, and returns false if it may read others too. */
  static boolean collectReads(Condition condition, Set<Section> sections) {
    if (!(condition instanceof Combination combination)) {
      return condition instanceof Selected selected && selected.section.addTo(sections);
    }
    boolean known = true;
    for (Condition part : combination.parts) {
      known &= collectReads(part, sections);
    }
    if (combination.reads != null) {
      known = true;
      for (SectionRef section : combination.reads) {
        known &= section.addTo(sections);
      }
    }
    return known;
  }

  @Override
  public boolean holds() {
    boolean decisive = kind != Kind.ALL;
    for (Condition part : parts) {
      if (ask(part) == decisive) {
        return kind == Kind.ANY;
      }
    }
    return kind != Kind.ANY;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Combination that
        && kind == that.kind
        && Objects.equals(reads, that.reads)
        && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, parts);
  }
}
