package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A section's choices, oldest first. It is a linked list, so a tap takes constant time however many
 * options are selected. Sorting and ranking are lazy.
 */
final class ChoiceOrder {
  private @Nullable Choice first;
  private @Nullable Choice last;
  private int size;

  /** False after a choice is added out of order, as a restored answer can be. */
  private boolean sorted = true;

  private boolean ranked = true;

  int size() {
    return size;
  }

  void add(Choice choice) {
    Choice before = last;
    if (before != null && before.order > choice.order) {
      // A choice that a rollback adds again still links to its former predecessor.
      Choice former = choice.previous;
      Choice after = former == null ? first : former.next;
      boolean fits =
          (former == null || former.isLive())
              && after != null
              && after.order > choice.order
              && (former == null || former.order < choice.order);
      before = fits ? former : before;
      sorted &= fits;
      ranked = false;
    }
    join(choice, before == null ? first : before.next);
    join(before, choice);
    choice.rank = ++size;
    choice.option.choice = choice;
  }

  void remove(Choice choice) {
    ranked &= choice == last;
    join(choice.previous, choice.next);
    size--;
    choice.option.choice = null;
  }

  @Nullable Choice oldest() {
    sort();
    return first;
  }

  @Nullable Choice latest() {
    sort();
    return last;
  }

  int rankOf(Choice choice) {
    if (!ranked) {
      int rank = 0;
      for (Choice each = oldest(); each != null; each = each.next) {
        each.rank = ++rank;
      }
      ranked = true;
    }
    return choice.rank;
  }

  /** Returns a new list. */
  List<Choice> toList() {
    sort();
    return linked();
  }

  private List<Choice> linked() {
    List<Choice> choices = new ArrayList<>(size);
    for (Choice each = first; each != null; each = each.next) {
      choices.add(each);
    }
    return choices;
  }

  private void sort() {
    if (!sorted) {
      List<Choice> choices = linked();
      Collections.sort(choices, Choice.OLDEST_FIRST);
      Choice previous = null;
      for (Choice choice : choices) {
        join(previous, choice);
        previous = choice;
      }
      join(previous, null);
      sorted = true;
    }
  }

  private void join(@Nullable Choice before, @Nullable Choice after) {
    if (before == null) {
      first = after;
    } else {
      before.next = after;
    }
    if (after == null) {
      last = before;
    } else {
      after.previous = before;
    }
  }
}
