package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** See {@link Condition#anyOf}, {@link Condition#allOf} and {@link Condition#not}. */
final class Combination implements Condition {
  /** How many of the parts must hold. */
  enum Kind {
    ANY,
    ALL,
    NONE
  }

  final List<Condition> parts = new ArrayList<>();
  private final Kind kind;

  Combination(Kind kind, Condition... parts) {
    this.kind = kind;
    for (Condition part : parts) {
      // Conditions that are folded together in a loop stay flat, however many there are.
      if (kind != Kind.NONE && part instanceof Combination inner && inner.kind == kind) {
        this.parts.addAll(inner.parts);
      } else {
        this.parts.add(requireNonNull(part, "A condition is null"));
      }
    }
  }

  @Override
  public boolean holds() {
    boolean decisive = kind != Kind.ALL;
    for (Condition part : parts) {
      if (part.holds() == decisive) {
        return kind == Kind.ANY;
      }
    }
    return kind != Kind.ANY;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Combination that && kind == that.kind && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, parts);
  }
}
