package dev.anyselect.view.internal.speech;

import android.content.Context;
import android.text.TextUtils;
import androidx.annotation.StringRes;
import dev.anyselect.Change;
import dev.anyselect.Getter;
import dev.anyselect.Option;
import dev.anyselect.Refusal;
import dev.anyselect.Section;
import dev.anyselect.view.R;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the text of announcements. An empty text means that there is nothing to announce. */
final class Announcements {
  /** More options or questions than this are counted rather than named. */
  private static final int MAX_NAMED = 3;

  private final Context context;
  private final Getter<Option, CharSequence> names;

  Announcements(Context context, Getter<Option, CharSequence> names) {
    this.context = context;
    this.names = names;
  }

  String ofRefusal(Refusal refusal) {
    return ReasonWords.of(context, refusal.getReason());
  }

  /** Gives each error after its question. A section with no label is known by its first options. */
  String ofErrors(List<Section> sections) {
    List<CharSequence> sentences = new ArrayList<>();
    for (Section section : firstOf(sections)) {
      List<CharSequence> parts = new ArrayList<>();
      add(parts, section.getLabel());
      if (parts.isEmpty()) {
        parts.addAll(namesOf(firstOf(section.getShown())));
      }
      add(parts, section.getError());
      add(sentences, TextUtils.join(", ", parts));
    }
    int rest = sections.size() - MAX_NAMED;
    if (rest > 0) {
      sentences.add(context.getResources().getQuantityString(R.plurals.anyselect_more, rest, rest));
    }
    return TextUtils.join(". ", sentences);
  }

  /**
   * Describes what a change did besides toggling the chosen option, whose own node says that.
   *
   * @param chosen null if the user asked for several options at once, as with "select all"
   */
  String ofChange(@Nullable Option chosen, Change change) {
    List<Option> added = new ArrayList<>(change.getAdded());
    List<Option> removed = new ArrayList<>();
    for (Option option : change.getRemoved()) {
      if (chosen == null || (option != chosen && !isSwappedFor(chosen, option))) {
        removed.add(option);
      }
    }
    List<CharSequence> sentences = new ArrayList<>();
    if (chosen != null) {
      added.remove(chosen);
      add(
          sentences,
          list(added, R.string.anyselect_also_selected, R.string.anyselect_selected_count));
    } else {
      int count = selectedInSectionsOf(added.isEmpty() ? removed : added);
      sentences.add(context.getString(R.string.anyselect_selected_count, count));
    }
    if (chosen != null || !added.isEmpty()) {
      add(
          sentences,
          list(removed, R.string.anyselect_deselected, R.string.anyselect_deselected_count));
    }
    return TextUtils.join(". ", sentences);
  }

  private static boolean isSwappedFor(Option chosen, Option option) {
    return option.getSection() == chosen.getSection() && chosen.getSection().getMode().isSingle();
  }

  private static int selectedInSectionsOf(List<Option> options) {
    Set<Section> sections = new HashSet<>();
    int count = 0;
    for (Option option : options) {
      count += sections.add(option.getSection()) ? option.getSection().getSelectedCount() : 0;
    }
    return count;
  }

  /** Names the options, or counts them if they are many or one has no name. */
  private String list(List<Option> options, @StringRes int named, @StringRes int counted) {
    if (options.isEmpty()) {
      return "";
    }
    List<CharSequence> known = namesOf(firstOf(options));
    return known.size() == options.size()
        ? context.getString(named, TextUtils.join(", ", known))
        : context.getString(counted, options.size());
  }

  private List<CharSequence> namesOf(List<Option> options) {
    List<CharSequence> known = new ArrayList<>();
    for (Option option : options) {
      add(known, names.get(option));
    }
    return known;
  }

  private static <T> List<T> firstOf(List<T> all) {
    return all.subList(0, Math.min(all.size(), MAX_NAMED));
  }

  private static void add(List<CharSequence> texts, @Nullable CharSequence text) {
    if (text != null && text.length() > 0) {
      texts.add(text);
    }
  }
}
