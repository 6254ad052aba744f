package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.view.View;
import android.view.ViewGroup;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Change;
import dev.anyselect.Getter;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Watcher;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.internal.binding.TextBinding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tracks the rows of a whole group, and requests a sync when they change. A commit notifies the
 * affected sections' watchers before the group's, so one sync covers any number of sections.
 */
final class FormWatcher extends ListWatcher {
  private final SelectorGroup group;
  private Map<Section, SectionWatcher> watchers = new HashMap<>();
  private List<Section> inCreationOrder = Collections.emptyList();
  private List<Section> inDisplayOrder = Collections.emptyList();
  private @Nullable Comparator<Section> order;
  private @Nullable Getter<Section, @Nullable SectionViewFactory> sectionViews;
  private boolean rowsChanged;

  FormWatcher(SelectorGroup group, Runnable sync) {
    super(group, /* hasHeaders= */ true, sync);
    this.group = group;
    watch(group);
  }

  @Nullable Comparator<Section> order() {
    return order;
  }

  void setOrder(@Nullable Comparator<Section> order) {
    arrange(group.getSections(), order);
    this.order = order;
    syncIfChanged();
  }

  @Nullable Getter<Section, @Nullable SectionViewFactory> sectionViews() {
    return sectionViews;
  }

  void setSectionViews(@Nullable Getter<Section, @Nullable SectionViewFactory> sectionViews) {
    this.sectionViews = sectionViews;
    rowsChanged = true;
    syncIfChanged();
  }

  /** Returns how many rows follow the section's header, once any pending sync has run. */
  int rowCountOf(Section section) {
    SectionWatcher synced = rowsChanged ? null : watchers.get(section);
    boolean hasOneView = synced != null ? synced.wholeView != null : viewOf(section) != null;
    return hasOneView ? 1 : section.getShown().size();
  }

  /** Returns the factory of the section's one view, or null if it has a row for each option. */
  private @Nullable SectionViewFactory viewOf(Section section) {
    return sectionViews == null ? null : sectionViews.get(section);
  }

  /** Returns the group's sections in display order, even in a batch or while a sync is pending. */
  List<Section> sections() {
    List<Section> sections = group.getSections();
    return sections.equals(inCreationOrder) ? inDisplayOrder : sorted(sections, order);
  }

  /** Returns the rows that the list should show now. */
  Rows takeRows() {
    checkSections();
    List<Rows> parts = new ArrayList<>();
    for (Section section : inDisplayOrder) {
      requireNonNull(watchers.get(section)).addRowsTo(parts);
    }
    rowsChanged = false;
    return Rows.concat(parts);
  }

  @Override
  protected void onRepaint(boolean restored) {
    checkSections();
    syncIfChanged();
  }

  /**
   * A list holds its focused view still, so it would jump when the tap opens a follow-up above it.
   */
  @Override
  protected void onUserRequest(@Nullable Option option, Change change) {
    for (RecyclerView list : lists) {
      View row = list.getFocusedChild();
      if (row != null && (option == null || !isBoundTo(row, option))) {
        TextBinding.leaveOtherField(list, option);
      }
    }
  }

  /** Whether a view, or any in it, shows an option. */
  private static boolean isBoundTo(View view, Option option) {
    for (int i = 0; view instanceof ViewGroup parent && i < parent.getChildCount(); i++) {
      if (isBoundTo(parent.getChildAt(i), option)) {
        return true;
      }
    }
    return option.equals(Selectors.getOption(view));
  }

  private void syncIfChanged() {
    if (rowsChanged) {
      requestSync();
    }
  }

  @SuppressWarnings("ReferenceEquality") // getSections returns the same list until it changes.
  private void checkSections() {
    List<Section> sections = group.getSections();
    if (sections != inCreationOrder) {
      arrange(sections, order);
    }
  }

  private void arrange(List<Section> sections, @Nullable Comparator<Section> order) {
    inDisplayOrder = sorted(sections, order);
    inCreationOrder = sections;
    Map<Section, SectionWatcher> old = watchers;
    watchers = new HashMap<>();
    for (Section section : sections) {
      SectionWatcher kept = old.remove(section);
      watchers.put(section, kept != null ? kept : new SectionWatcher(section));
    }
    for (SectionWatcher removed : old.values()) {
      removed.stopWatching();
    }
    rowsChanged = true;
  }

  private static List<Section> sorted(List<Section> sections, @Nullable Comparator<Section> order) {
    List<Section> sorted = new ArrayList<>(sections);
    if (order != null) {
      Collections.sort(sorted, order);
    }
    return sorted;
  }

  private final class SectionWatcher extends Watcher {
    private final Section section;
    private final Rows header;
    private Rows options;
    private @Nullable SectionRow wholeView;
    private List<?> viewState;
    private boolean hidden;

    SectionWatcher(Section section) {
      this.section = section;
      header = Rows.single(section, /* content= */ null); // A header updates itself.
      options = Rows.of(section.getShown());
      viewState = SectionRow.stateOf(section);
      hidden = section.isHidden();
      watch(section);
    }

    void addRowsTo(List<Rows> parts) {
      SectionViewFactory factory = viewOf(section);
      if (factory == null) {
        wholeView = null;
      } else if (wholeView == null || !wholeView.factory.equals(factory)) {
        wholeView = new SectionRow(section, factory);
      }
      if (!hidden) {
        parts.add(header);
        parts.add(wholeView != null ? Rows.single(wholeView, viewState) : options);
      }
    }

    @SuppressWarnings("ReferenceEquality") // getShown returns the same list until it changes.
    @Override
    protected void onRepaint(boolean restored) {
      rowsChanged |= section.isRemoved() || hidden != section.isHidden();
      hidden = section.isHidden();
      List<?> oldState = viewState;
      viewState = SectionRow.stateOf(section);
      rowsChanged |= wholeView != null && !viewState.equals(oldState);
      if (options.items != section.getShown()) {
        Rows old = options;
        options = Rows.of(section.getShown());
        rowsChanged |= !options.isSameAs(old);
      }
    }
  }
}
