package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A section's answers, oldest first. It is a linked list, so a tap takes constant time however many
 * options are selected. Sorting and ranking are lazy.
 */
final class AnswerList {
  private @Nullable Answer first;
  private @Nullable Answer last;
  private int size;

  /** False after an answer is added out of order, as a restored answer can be. */
  private boolean sorted = true;

  private boolean ranked = true;

  int size() {
    return size;
  }

  void add(Answer answer) {
    Answer before = last;
    if (before != null && before.order > answer.order) {
      // An answer that a rollback adds again still links to its former predecessor.
      Answer former = answer.previous;
      Answer after = former == null ? first : former.next;
      boolean fits =
          (former == null || former.isLive())
              && after != null
              && after.order > answer.order
              && (former == null || former.order < answer.order);
      before = fits ? former : before;
      sorted &= fits;
      ranked = false;
    }
    join(answer, before == null ? first : before.next);
    join(before, answer);
    answer.rank = ++size;
    answer.option.answer = answer;
  }

  void remove(Answer answer) {
    ranked &= answer == last;
    join(answer.previous, answer.next);
    size--;
    answer.option.answer = null;
  }

  @Nullable Answer oldest() {
    sort();
    return first;
  }

  @Nullable Answer latest() {
    sort();
    return last;
  }

  int rankOf(Answer answer) {
    if (!ranked) {
      int rank = 0;
      for (Answer each = oldest(); each != null; each = each.next) {
        each.rank = ++rank;
      }
      ranked = true;
    }
    return answer.rank;
  }

  /** Returns a new list. */
  List<Answer> toList() {
    sort();
    return linked();
  }

  private List<Answer> linked() {
    List<Answer> answers = new ArrayList<>(size);
    for (Answer each = first; each != null; each = each.next) {
      answers.add(each);
    }
    return answers;
  }

  private void sort() {
    if (!sorted) {
      List<Answer> answers = linked();
      Collections.sort(answers, Answer.OLDEST_FIRST);
      Answer previous = null;
      for (Answer answer : answers) {
        join(previous, answer);
        previous = answer;
      }
      join(previous, null);
      sorted = true;
    }
  }

  private void join(@Nullable Answer before, @Nullable Answer after) {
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
