package dev.anyselect.view.internal.state;

import android.view.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Matches saved views to current views by {@link Identity}. The highest-scoring pairs are matched
 * first, and views that are indistinguishable are matched in order.
 */
public final class Matching {
  private static final int NO_MATCH = 0;
  private static final int BY_ORDER = 1;

  private final List<Identity> saved;
  private final List<Identity> present;

  /** Whether the ids set from code are the same as before, which is rare for generated ids. */
  private final boolean sameNumbers;

  /** No id at or above this has been generated in this process. 0 until it is needed. */
  private int nextGeneratedId;

  private Matching(List<Identity> saved, List<Identity> present) {
    this.saved = saved;
    this.present = present;
    sameNumbers = saved.size() < present.size() ? recur(saved, present) : recur(present, saved);
  }

  /** Returns, for each saved member, the index of the matching current member, or -1. */
  public static int[] ofMembers(List<Identity> saved, List<Identity> present) {
    Matching matching = new Matching(saved, present);
    Set<Integer> labels = new HashSet<>();
    for (Identity member : saved) {
      labels.add(member.label);
    }
    boolean reworded = saved.size() == present.size();
    for (Identity member : present) {
      reworded &= !labels.contains(member.label);
    }
    boolean allReworded = reworded;
    return matching.pair((before, now) -> matching.scoreMember(before, now, allReworded));
  }

  /** Returns, for each saved view, the index of the matching current view, or -1. */
  static int[] ofViews(List<Identity> saved, List<Identity> present) {
    Matching matching = new Matching(saved, present);
    return matching.pair(matching::scoreView);
  }

  private int scoreMember(Identity before, Identity now, boolean allReworded) {
    if (before.name != 0 || now.name != 0) {
      return before.name != now.name ? NO_MATCH : before.label == now.label ? 16 : 8;
    }
    boolean translated = before.language != now.language;
    // Ids that the library generated only reflect position, so use them only if every label
    // changed.
    boolean sameId = compareNumbers(before, now) > 0 && (now.numbers[0] >= 0 || allReworded);
    boolean sameLabel = before.label == now.label && before.label != 0 && !translated;
    return (sameLabel ? 4 : 0)
        + (sameId ? 2 : 0)
        + (translated && saved.size() == present.size() ? BY_ORDER : NO_MATCH);
  }

  private int scoreView(Identity before, Identity now) {
    int parts = overlap(before.parts, now.parts);
    boolean otherMembers = parts == 0 && before.parts.length > 0 && now.parts.length > 0;
    // Different names rule out a match, unless the views share members and either one has no id or
    // the orientation, and so perhaps the layout file, has changed.
    boolean mayBeRenamed =
        parts > 0 && (before.name == 0 || now.name == 0 || before.orientation != now.orientation);
    if (otherMembers || (before.name != now.name && !mayBeRenamed)) {
      return NO_MATCH;
    }
    return (before.name == now.name ? 128 : 0)
        + 32 * parts
        + (before.place == now.place ? 16 : 0)
        + (before.label == now.label && before.language == now.language ? 8 : 0)
        + 2 * compareNumbers(before, now)
        + BY_ORDER;
  }

  /** Like {@link #overlap}, but returns 0 for ids that may have been generated for other views. */
  private int compareNumbers(Identity before, Identity now) {
    int overlap = overlap(before.numbers, now.numbers);
    if (overlap == 0 || sameNumbers) {
      return overlap;
    }
    if (nextGeneratedId == 0) {
      nextGeneratedId = View.generateViewId();
    }
    for (int number : now.numbers) {
      if (number >= nextGeneratedId && overlap(before.numbers, new int[] {number}) > 0) {
        return overlap;
      }
    }
    return 0;
  }

  /** Returns 2 for the same values, 1 if any is shared, and 0 if none is. */
  private static int overlap(int[] some, int[] others) {
    if (some.length > 0 && Arrays.equals(some, others)) {
      return 2;
    }
    for (int one : some) {
      for (int other : others) {
        if (one == other) {
          return 1;
        }
      }
    }
    return 0;
  }

  private int[] pair(Scoring scoring) {
    List<int[]> candidates = new ArrayList<>();
    for (int i = 0; i < saved.size(); i++) {
      for (int j = 0; j < present.size(); j++) {
        int score =
            saved.get(i).kind == present.get(j).kind
                ? scoring.of(saved.get(i), present.get(j))
                : NO_MATCH;
        if (score != NO_MATCH) {
          boolean samePlace = i == j && saved.size() == present.size();
          candidates.add(new int[] {2 * score + (samePlace ? 1 : 0), i, j});
        }
      }
    }
    Collections.sort(candidates, (a, b) -> Integer.compare(b[0], a[0])); // Stable, so order holds.
    int[] successors = new int[saved.size()];
    Arrays.fill(successors, -1);
    BitSet taken = new BitSet();
    for (int[] candidate : candidates) {
      if (successors[candidate[1]] < 0 && !taken.get(candidate[2])) {
        successors[candidate[1]] = candidate[2];
        taken.set(candidate[2]);
      }
    }
    return successors;
  }

  /** Whether the ids of every identity in {@code few} also occur in {@code many}. */
  private static boolean recur(List<Identity> few, List<Identity> many) {
    List<String> left = new ArrayList<>();
    for (Identity identity : many) {
      left.add(Arrays.toString(identity.numbers));
    }
    for (Identity identity : few) {
      if (identity.numbers.length > 0 && !left.remove(Arrays.toString(identity.numbers))) {
        return false;
      }
    }
    return true;
  }

  private interface Scoring {
    int of(Identity before, Identity now);
  }
}
