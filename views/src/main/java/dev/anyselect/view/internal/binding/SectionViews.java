package dev.anyselect.view.internal.binding;

import static java.util.Objects.requireNonNull;

import android.view.View;
import androidx.core.view.OneShotPreDrawListener;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.view.internal.range.KeyCommand;
import dev.anyselect.view.internal.speech.Announcer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The attached views of one section, wherever in the window they are. */
public final class SectionViews extends Announcer.Source {
  public final Section section;
  private final View root;
  private final Set<Binding> bindings = new LinkedHashSet<>();

  /** The sorted shown positions of options whose views are all hidden; null when out of date. */
  private int @Nullable [] hidden;

  private @Nullable List<Option> hiddenAmong;

  SectionViews(Section section, View root) {
    this.section = section;
    this.root = root;
    setGroup(section.getGroup());
  }

  @Override
  protected @Nullable View shownView() {
    for (Binding binding : bindings) {
      if (canAnnounce(binding.view)) {
        return binding.view;
      }
    }
    return null;
  }

  @Override
  protected CharSequence textOf(Option option) {
    for (Binding binding : bindings) {
      if (binding.option() == option) {
        return ViewTree.textOf(binding.view);
      }
    }
    return "";
  }

  public Set<Binding> all() {
    return bindings;
  }

  void add(Binding binding) {
    bindings.add(binding);
    invalidate();
  }

  void remove(Binding binding) {
    bindings.remove(binding);
    invalidate();
  }

  public void invalidate() {
    hidden = null;
  }

  /** Counts the options that are not hidden. One with no view, as in a recycled list, counts. */
  public int count() {
    return section.getShown().size() - hidden().length;
  }

  /** Returns the option's index among those, or -1 if it is hidden. */
  public int indexOf(Option option) {
    int position = option.getShownPosition();
    int found = Arrays.binarySearch(hidden(), position);
    return position < 0 || found >= 0 ? -1 : position + found + 1;
  }

  /** Returns the view that Tab lands on: the focused one, the selected one, or else the first. */
  public @Nullable Binding tabStop() {
    for (View view = root.findFocus(); view != null; view = ViewTree.parentOf(view)) {
      Binding focused = Binding.of(view);
      if (focused != null && focused.sectionViews() == this) {
        return focused;
      }
    }
    Option selected = section.getLatestSelected();
    for (Binding binding : bindings) {
      if (binding.option() == selected && binding.isReachable()) {
        return binding;
      }
    }
    return end(/* last= */ false);
  }

  /** Returns the reachable view of the first or the last option. */
  public @Nullable Binding end(boolean last) {
    Map<Option, Binding> reachable = new HashMap<>();
    for (Binding binding : bindings) {
      if (binding.isReachable() && !reachable.containsKey(binding.option())) {
        reachable.put(requireNonNull(binding.option()), binding);
      }
    }
    return reachable.get(KeyCommand.endOf(reachable.keySet(), last));
  }

  /**
   * A screen reader asks about every option in turn, so the result is cached until the next frame.
   */
  @SuppressWarnings("ReferenceEquality") // getShown returns the same list until it changes.
  private int[] hidden() {
    List<Option> shown = section.getShown();
    if (hidden != null && hiddenAmong == shown) {
      return hidden;
    }
    BitSet positions = new BitSet();
    BitSet visible = new BitSet();
    for (Binding binding : bindings) {
      int position = requireNonNull(binding.option()).getShownPosition();
      if (position >= 0) {
        (binding.view.isShown() ? visible : positions).set(position);
      }
    }
    positions.andNot(visible);
    int[] sorted = new int[positions.cardinality()];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = positions.nextSetBit(i == 0 ? 0 : sorted[i - 1] + 1);
    }
    OneShotPreDrawListener.add(root, this::invalidate);
    hiddenAmong = shown;
    hidden = sorted;
    return sorted;
  }
}
