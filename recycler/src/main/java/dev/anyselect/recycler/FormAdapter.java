package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.view.ViewGroup;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Getter;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.SelectorFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows every section of a group that is not {@linkplain Section#isHidden hidden}: a header with
 * its label and error, then one row for each option that it {@linkplain Section#getShown shows}, or
 * else {@linkplain #setSectionViews one view} for them all.
 *
 * <p>The adapter observes the group, and dispatches notifications only for rows that have changed.
 * It does so immediately or, for a change during layout, right after that layout. A selection
 * change updates rows without rebinding them.
 *
 * <p>Adding or removing rows takes time proportional to the length of the list. Build a long form
 * before you create the adapter, or inside one {@linkplain SelectorGroup#batch batch}. A tap that
 * adds or removes no rows does no work for the other sections.
 *
 * <p>To give sections different kinds of option row, use {@link #setSectionFactories}. To sort the
 * sections, use {@link #setSectionOrder}.
 */
public final class FormAdapter extends RecyclerView.Adapter<RecyclerView.ViewHolder> {
  private final SelectorGroup group;
  private final FormWatcher watcher;

  /** The factories of both kinds, by view type. The first is the constructor's. */
  private final List<Object> factories = new ArrayList<>();

  /** Cached view types, for the sections whose options the list has requested. */
  private final Map<Section, Integer> viewTypes = new WeakHashMap<>();

  private @Nullable Getter<Section, SelectorFactory> sectionFactories;
  private boolean viewTypesStale;
  private boolean requiredShown;
  private Rows rows;

  /** Creates an adapter whose option rows come from {@code factory}. */
  public FormAdapter(SelectorGroup group, SelectorFactory factory) {
    this.group = requireNonNull(group, "group is null");
    factories.add(requireNonNull(factory, "factory is null"));
    watcher = new FormWatcher(group, this::sync);
    rows = watcher.takeRows();
  }

  /** Returns the order of the sections, or null if they are shown in creation order. */
  public @Nullable Comparator<Section> getSectionOrder() {
    return watcher.order();
  }

  /**
   * Sets the order of the sections. Sections that compare equal, or all if {@code order} is null,
   * are shown in creation order.
   *
   * <p>The comparator runs now and when sections are added or removed. Set it again when its
   * results change. A new section has only its name when it is compared, unless you create and set
   * it up in one {@linkplain SelectorGroup#batch batch}.
   */
  public void setSectionOrder(@Nullable Comparator<Section> order) {
    watcher.setOrder(order);
  }

  /** Returns the function that picks each section's factory, or null if none is set. */
  public @Nullable Getter<Section, SelectorFactory> getSectionFactories() {
    return sectionFactories;
  }

  /**
   * Sets a function that picks the factory for each section's option rows. With null, all sections
   * use the factory passed to the constructor.
   *
   * <p>It is called once per section, when the list first needs one of its options. Set it again
   * when its results change. Each factory instance is one view type, and the adapter retains it, so
   * create the factories in advance and return the same instances.
   */
  public void setSectionFactories(@Nullable Getter<Section, SelectorFactory> sectionFactories) {
    this.sectionFactories = sectionFactories;
    viewTypesStale = true;
    watcher.requestSync();
  }

  /** Returns the function that picks a view for each whole section, or null if none is set. */
  public @Nullable Getter<Section, @Nullable SectionViewFactory> getSectionViews() {
    return watcher.sectionViews();
  }

  /**
   * Sets a function that picks one view to show below a section's header, in place of its option
   * rows. It returns null to keep the rows. A section with no options can have a view too, such as
   * a note or a number field, whose value your app stores.
   *
   * <p>It is called whenever rows are added or removed, so keep it quick. Set it again when its
   * results change. Each factory instance is one view type, so create the factories in advance. If
   * you add a section later, make sure that the function knows it by the end of the same
   * {@linkplain SelectorGroup#batch batch}.
   */
  public void setSectionViews(
      @Nullable Getter<Section, @Nullable SectionViewFactory> sectionViews) {
    watcher.setSectionViews(sectionViews);
  }

  /** Whether headers show "Required". The default is false, which leaves that to their style. */
  public boolean isRequiredShown() {
    return requiredShown;
  }

  /**
   * Sets whether the header of a {@linkplain Section#isRequired required} section shows "Required".
   * Call it before you give the adapter to a list.
   */
  public void setRequiredShown(boolean shown) {
    requiredShown = shown;
  }

  /**
   * Returns the position of a section's header in this adapter, or {@link RecyclerView#NO_POSITION}
   * if the section is hidden or removed. The result reflects the group's current state, even if
   * notifications are pending until a layout ends. It takes time proportional to the number of
   * sections.
   *
   * @throws IllegalArgumentException if the section belongs to another group
   */
  public int positionOf(Section section) {
    if (requireNonNull(section, "section is null").getGroup() != group) {
      throw new IllegalArgumentException(
          "Section '"
              + section
              + "' belongs to another group. Pass a section of the group that this adapter shows.");
    }
    return positionOfFirst(section::equals);
  }

  /**
   * Returns the {@linkplain #positionOf position} of the first section in display order that has a
   * {@linkplain Section#getProblem problem}, or {@link RecyclerView#NO_POSITION} if none has.
   */
  public int positionOfFirstProblem() {
    return positionOfFirst(section -> section.getProblem() != null);
  }

  @Override
  public int getItemCount() {
    return rows.items.size();
  }

  @Override
  public int getItemViewType(int position) {
    Object item = rows.items.get(position);
    if (!(item instanceof Option option)) {
      return item instanceof SectionRow row ? viewTypeOf(row.factory) : RowViews.HEADER_TYPE;
    }
    Integer type = viewTypes.get(option.getSection());
    return type != null ? type : pickViewType(option.getSection());
  }

  @Override
  public RecyclerView.ViewHolder onCreateViewHolder(ViewGroup parent, int viewType) {
    if (viewType == RowViews.HEADER_TYPE) {
      RecyclerView.ViewHolder holder = RowViews.createHeader(parent);
      SectionHeader header = (SectionHeader) holder.itemView;
      header.setRequiredShown(requiredShown || header.isRequiredShown());
      return holder;
    }
    return factories.get(viewType) instanceof SectionViewFactory factory
        ? RowViews.fullWidthHolder(parent, factory.create(parent))
        : RowViews.createOption(parent, (SelectorFactory) factories.get(viewType));
  }

  @Override
  public void onBindViewHolder(RecyclerView.ViewHolder holder, int position) {
    Object item = rows.items.get(position);
    if (item instanceof Option option) {
      // Not the holder's view type, which a ConcatAdapter may have replaced with its own.
      RowViews.bindOption(
          holder, option, (SelectorFactory) factories.get(getItemViewType(position)));
    } else if (item instanceof SectionRow row) {
      row.factory.onBind(holder.itemView, row.section);
    } else {
      RowViews.bindHeader(holder, (Section) item);
    }
  }

  @Override
  public void onAttachedToRecyclerView(RecyclerView list) {
    watcher.onAttachedTo(list);
  }

  @Override
  public void onDetachedFromRecyclerView(RecyclerView list) {
    watcher.onDetachedFrom(list);
  }

  boolean isOptionAt(int position) {
    return position >= getItemCount() || rows.items.get(position) instanceof Option;
  }

  private int positionOfFirst(Getter<Section, Boolean> matches) {
    int position = 0;
    for (Section section : watcher.sections()) {
      if (!section.isHidden()) {
        if (matches.get(section)) {
          return position;
        }
        position += 1 + watcher.rowCountOf(section);
      }
    }
    return RecyclerView.NO_POSITION;
  }

  private int pickViewType(Section section) {
    Object factory = sectionFactories == null ? factories.get(0) : sectionFactories.get(section);
    requireNonNull(factory, "The factory for section '" + section + "' is null");
    int type = viewTypeOf(factory);
    viewTypes.put(section, type);
    return type;
  }

  private int viewTypeOf(Object factory) {
    if (!factories.contains(factory)) {
      factories.add(factory);
    }
    return factories.indexOf(factory);
  }

  private void sync() {
    Rows old = rows;
    rows = watcher.takeRows();
    rows.dispatchEveryUpdateFrom(old, this);
    if (viewTypesStale) {
      viewTypesStale = false;
      Map<Section, Integer> oldTypes = new HashMap<>(viewTypes);
      viewTypes.clear();
      for (int position = 0; position < getItemCount(); position++) {
        Integer oldType =
            rows.items.get(position) instanceof Option option
                ? oldTypes.get(option.getSection())
                : null;
        if (oldType != null && oldType != getItemViewType(position)) {
          notifyItemChanged(position);
        }
      }
    }
  }
}
