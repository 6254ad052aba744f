package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Getter;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Limits the selection across several sections to a combination that is in stock.
 *
 * <pre>{@code
 * Variants<Shirt> stock =
 *     new Variants<>(asList(colour, size), shirts, shirt -> asList(shirt.colour, shirt.size));
 * group.addRule(stock);
 * }</pre>
 *
 * <p>An option that does not match the rest of the selection is shown as unavailable, but can still
 * be tapped. The oldest conflicting options are then deselected, so every combination can be
 * reached. An option that is in no combination is refused. When the stock changes, remove this rule
 * and add a new one.
 *
 * <p>A user's tap is also refused if it would have to deselect a disabled option.
 *
 * @param <T> the app's type for one combination
 */
public final class Variants<T> implements Rule {
  private static final BitSet NOTHING = new BitSet();

  private final List<Section> sections;
  private final List<T> stock;

  /** For each section and key, the combinations that have it. */
  private final List<Map<String, BitSet>> combinations = new ArrayList<>();

  /** For each section, the combinations that fit the choices in all the others. */
  private final BitSet[] fittingOthers;

  /** The choices that {@link #fittingOthers} was computed for. */
  private final @Nullable Option[] choices;

  private final BitSet fitting = new BitSet();

  /**
   * Creates the rule.
   *
   * @param keys gives a combination's option keys, one for each section and in the same order
   * @throws IllegalArgumentException if a section is repeated, or a combination lacks a key
   */
  public Variants(List<Section> sections, List<? extends T> stock, Getter<T, List<String>> keys) {
    this.sections = new ArrayList<>(sections);
    this.stock = new ArrayList<>(stock);
    if (sections.isEmpty() || new HashSet<>(sections).size() < sections.size()) {
      throw new IllegalArgumentException(
          "Variants need one or more different sections, but got " + sections + ".");
    }
    choices = new Option[sections.size()];
    fittingOthers = new BitSet[sections.size()];
    for (int i = 0; i < sections.size(); i++) {
      combinations.add(new HashMap<>());
      fittingOthers[i] = new BitSet();
      fittingOthers[i].set(0, stock.size());
    }
    for (int i = 0; i < this.stock.size(); i++) {
      index(i, new ArrayList<>(keys.get(this.stock.get(i))));
    }
  }

  /** Returns the first combination that matches, or null until every section has a choice. */
  public @Nullable T getMatch() {
    sync();
    for (Option choice : choices) {
      if (choice == null) {
        return null;
      }
    }
    BitSet matches = (BitSet) fittingOthers[0].clone();
    matches.and(combinationsWith(Objects.requireNonNull(choices[0])));
    return matches.isEmpty() ? null : stock.get(matches.nextSetBit(0));
  }

  @Override
  public void apply(Draft draft) {

    List<Option> selected = draft.getSelected(sections);
    draft.refreshAvailability();
    fitting.set(0, stock.size());
    for (Option option : selected) {
      if (draft.isRequested(option) && !narrow(option)) {
        draft.refuse(new Reason.Unavailable());
        return;
      }
    }
    for (Option option : selected) {
      if (Rules.isLocked(draft, option) && !narrow(option)) {
        draft.refuse(new Reason.Disabled());
        return;
      }
    }
    for (int i = selected.size() - 1; i >= 0; i--) {
      if (!narrow(selected.get(i))) {
        // Only as a last resort, because another rule may still deselect the conflicting option.
        draft.offerToDrop(selected.get(i));
        return;
      }
    }
  }

  @Override
  public boolean isAvailable(Option option) {
    int index = sections.indexOf(option.getSection());
    if (index < 0) {
      return true;
    }
    sync();
    return fittingOthers[index].intersects(combinationsWith(option));
  }

  @Override
  public List<Section> getSectionsGoverned() {
    return Collections.unmodifiableList(sections);
  }

  @Override
  public List<Section> getSectionsRead() {
    return Collections.emptyList();
  }

  private void index(int combination, List<String> keys) {
    if (keys.size() != sections.size() || keys.contains(null)) {
      throw new IllegalArgumentException(
          "Combination "
              + combination
              + " has the keys "
              + keys
              + ", but needs one for each of "
              + sections
              + ".");
    }
    for (int i = 0; i < keys.size(); i++) {
      BitSet set = combinations.get(i).get(keys.get(i));
      if (set == null) {
        set = new BitSet();
        combinations.get(i).put(keys.get(i), set);
      }
      set.set(combination);
    }
  }

  /** Narrows {@code fitting} to this option's combinations, or returns false if there are none. */
  private boolean narrow(Option option) {
    BitSet with = combinationsWith(option);
    boolean fits = fitting.intersects(with);
    if (fits) {
      fitting.and(with);
    }
    return fits;
  }

  private void sync() {
    boolean stale = false;
    for (int i = 0; i < choices.length; i++) {
      Option latest = sections.get(i).getLatestSelected();
      stale |= latest != choices[i];
      choices[i] = latest;
    }
    for (int i = 0; stale && i < choices.length; i++) {
      fittingOthers[i].set(0, stock.size());
      for (int other = 0; other < choices.length; other++) {
        Option choice = choices[other];
        if (other != i && choice != null) {
          fittingOthers[i].and(combinationsWith(choice));
        }
      }
    }
  }

  private BitSet combinationsWith(Option option) {
    BitSet set = combinations.get(sections.indexOf(option.getSection())).get(option.getKey());
    return set == null ? NOTHING : set;
  }
}
