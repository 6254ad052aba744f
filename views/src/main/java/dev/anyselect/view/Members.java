package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.widget.Checkable;
import android.widget.CompoundButton;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.internal.state.GroupState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The selectable views below a {@link SelectorLayout}. It binds those that are unbound. One that
 * the app has bound to the layout's group is a guest: it counts as a member, but its option is the
 * app's.
 */
final class Members {
  final SectionSettings settings;
  boolean followsFocus;
  boolean inflating;

  /** From a restore until the user next chooses, a member that joins checked is a mere default. */
  boolean freshlyRestored;

  private final SelectorLayout layout;
  private final Map<Option, Binding> bindings = new LinkedHashMap<>();
  private final Set<Option> guests = new HashSet<>();

  /** The options that exist only because a member needed one. */
  private final Set<Option> made = new HashSet<>();

  private final Set<Section> sections = new HashSet<>();
  private final MemberKeys keys = new MemberKeys(bindings::containsKey);

  /** Removed children. The framework tells of them before they have left the list of children. */
  private final Set<View> removed = Collections.newSetFromMap(new WeakHashMap<>());

  /** Members that left as the answer, and so are the answer again if they were only being moved. */
  private final Set<View> leftChecked = Collections.newSetFromMap(new WeakHashMap<>());

  private SelectorGroup group = new SelectorGroup();
  private boolean ownsGroup = true;
  private boolean syncing;

  Members(SelectorLayout layout, SectionSettings settings) {
    this.layout = layout;
    this.settings = settings;
  }

  /** Has the nearest layout above a selector take it in, without waiting for a layout pass. */
  static void adopt(Selector selector) {
    SelectorLayout layout = MemberTree.layoutOf(selector);
    if (layout != null) {
      layout.members.takeIn(selector);
    }
  }

  /** Fails if filling a section would remove the options of views that are members already. */
  static void checkFillable(ViewGroup parent, Section section) {
    SelectorLayout layout = MemberTree.layoutOver(parent);
    for (Option option :
        layout == null ? Collections.<Option>emptySet() : layout.members.bindings.keySet()) {
      if (option.getSection() == section
          && !requireNonNull(layout).members.guests.contains(option)) {
        throw new IllegalArgumentException(
            "Filling section '"
                + section
                + "' would remove its member '"
                + option.getKey()
                + "'. Make that one of the items, or give the items a section of their own.");
      }
    }
  }

  SelectorGroup group() {
    return group;
  }

  Section section(@Nullable String name) {
    Section section = group.section(name != null ? name : settings.defaultName);
    sections.add(section);
    settings.applyTo(section);
    return section;
  }

  boolean isEmpty() {
    return bindings.isEmpty();
  }

  boolean leavesSavingToMembers() {
    return ownsGroup && layout.getId() == View.NO_ID;
  }

  /**
   * Returns the layout if it holds exactly one section, and so can stand for it as a collection.
   */
  @Nullable SelectorLayout collection() {
    return onlySection() != null ? layout : null;
  }

  @Nullable Section onlySection() {
    Section section = sections.size() == 1 ? sections.iterator().next() : null;
    return section != null && section.getShown().size() == bindings.size() ? section : null;
  }

  @Nullable Binding bindingOf(@Nullable Option option) {
    return bindings.get(option);
  }

  /** Returns the member of the last of these options that has one, or null. */
  @Nullable Binding lastOf(List<Option> options) {
    Binding member = null;
    for (int i = options.size() - 1; i >= 0 && member == null; i--) {
      member = bindings.get(options.get(i));
    }
    return member;
  }

  /** Returns the member that was selected last, or null. */
  @Nullable Binding latest() {
    Binding only =
        sections.size() == 1 ? bindings.get(sections.iterator().next().getLatestSelected()) : null;
    return only != null ? only : lastOf(group.getSelected());
  }

  void clear() {
    group.batch(
        () -> {
          for (Section section : sections) {
            section.clear();
          }
        });
  }

  void restore(Bundle state) {
    sync();
    freshlyRestored = true;
    if (ownsGroup) {
      GroupState.restore(layout.getContext(), group, state);
    } else {
      GroupState.restoreUnlessLive(layout.getContext(), group, state);
    }
  }

  void setGroup(SelectorGroup next) {
    List<Binding> movers = sync();
    if (ownsGroup && freshlyRestored) {
      Context context = layout.getContext();
      GroupState.restoreUnlessLive(context, next, GroupState.save(context, group));
    }
    boolean carriesDefaults = ownsGroup;
    for (Binding binding : movers) {
      binding.owner = null;
    }
    for (Option guest : guests) {
      movers.remove(bindings.get(guest));
    }
    bindings.clear();
    guests.clear();
    made.clear();
    sections.clear();
    settings.forgetSections();
    group = next;
    ownsGroup = false;
    for (Binding binding : movers) {
      Option was = requireNonNull(binding.option());
      if (carriesDefaults) {
        unbind(binding);
      }
      bind(binding.view, optionIn(section(was.getSection().getName()), was.getKey()));
    }
    sync();
  }

  void onChildAdded(View child) {
    removed.remove(child);
    for (View view : viewsIn(child)) {
      takeIn(view);
    }
  }

  void onChildRemoved(View child) {
    removed.add(child);
    for (View view : viewsIn(child)) {
      Binding binding = Binding.of(view);
      if (binding != null && binding.owner == this) {
        release(binding);
      }
    }
  }

  /**
   * Catches up with the view tree, and returns the members in its order. Nothing tells a layout
   * when a view is added or removed further down, but that always ends in a measure.
   */
  List<Binding> sync() {
    if (syncing) {
      return new ArrayList<>(bindings.values());
    }
    syncing = true;
    try {
      for (Binding binding : new ArrayList<>(bindings.values())) {
        if (binding.owner == this && MemberTree.layoutOf(binding.view) != layout) {
          release(binding);
        }
      }
      List<View> views = new ArrayList<>();
      for (int i = 0; i < layout.getChildCount(); i++) {
        View child = layout.getChildAt(i);
        if (child != null && !removed.contains(child)) {
          MemberTree.collect(child, views);
        }
      }
      List<Binding> found = new ArrayList<>();
      for (View view : views) {
        takeIn(view);
        Binding binding = Binding.of(view);
        if (binding != null && binding.owner == this) {
          found.add(binding);
        }
      }
      if (ownsGroup && guests.isEmpty()) {
        followViewOrder(found);
      }
      return found;
    } finally {
      syncing = false;
    }
  }

  /** Hears that a member is bound to something else. An option made only for it goes too. */
  void onLeft(Option option) {
    keys.onKeyFreed();
    guests.remove(option);
    if (bindings.remove(option) != null) {
      layout.noteLeaving(option);
      if (made.remove(option)) {
        option.getSection().remove(option.getKey());
      }
    }
  }

  private Option optionIn(Section section, String key) {
    boolean isNew = section.findOption(key) == null;
    Option option = section.option(key);
    if (isNew || ownsGroup) {
      made.add(option);
    }
    return option;
  }

  private static List<View> viewsIn(View root) {
    List<View> views = new ArrayList<>();
    MemberTree.collect(root, views);
    return views;
  }

  private void takeIn(View view) {
    if (view instanceof SectionHeader header) {
      header.bindByDefault(group, settings.defaultName);
      return;
    }
    Binding binding = Binding.of(view);
    if (binding != null && binding.owner != null && binding.owner != this) {
      binding.owner.release(binding); // It has moved here from deep in another layout.
    }
    Option option = Selectors.getOption(view);
    if (option == null && !(binding instanceof SelectorBinding selector && selector.isBound())) {
      join(view);
    } else if (binding != null
        && option != null
        && option.getSection().getGroup() == group
        && !bindings.containsKey(option)) {
      guests.add(option);
      sections.add(option.getSection());
      list(binding, option);
      binding.owner = this;
    }
  }

  private void join(View view) {
    Section section = section(view instanceof Selector selector ? selector.getSectionName() : null);
    Option option = optionIn(section, keys.keyFor(view, section, inflating));
    // As in a RadioGroup, a view that code adds checked takes over.
    boolean takesOver =
        ((Checkable) view).isChecked()
            && (leftChecked.remove(view) || (ownsGroup && !inflating && !freshlyRestored));
    bind(view, option);
    if (takesOver) {
      option.setSelected(true);
    }
    layout.onJoined(view, option);
  }

  private void bind(View view, Option option) {
    Binding binding =
        view instanceof Selector selector
            ? selector.binding
            : ButtonBinding.attach((CompoundButton) view);
    // Listed first, so that a listener which hears its default can look it up.
    list(binding, option);
    binding.bind(option);
    binding.owner = this;
  }

  private void list(Binding binding, Option option) {
    if (binding.view.getId() == View.NO_ID) {
      binding.view.setId(View.generateViewId());
    }
    bindings.put(option, binding);
  }

  private void release(Binding binding) {
    Option option = requireNonNull(binding.option());
    if (guests.contains(option)) {
      binding.owner = null;
      onLeft(option);
      return;
    }
    if (option.isSelected()) {
      leftChecked.add(binding.view);
    }
    if (!ownsGroup) {
      made.remove(option); // In the app's group, an option outlives a view that is only removed.
    }
    unbind(binding);
  }

  /** Leaves a member looking as it did, so that it can bring that to its next option. */
  private static void unbind(Binding binding) {
    Option option = requireNonNull(binding.option());
    boolean checked = option.isSelected();
    boolean enabled = option.isEnabled() || !option.getSection().isEnabled();
    binding.bind(null);
    if (binding instanceof SelectorBinding selector) {
      selector.resume(checked, enabled);
    }
  }

  private void followViewOrder(List<Binding> found) {
    for (Section section : new ArrayList<>(sections)) {
      List<Option> options = new ArrayList<>();
      boolean ordered = true;
      for (Binding binding : found) {
        Option option = binding.option();
        if (option != null && option.getSection() == section) {
          ordered &=
              options.isEmpty()
                  || options.get(options.size() - 1).getPosition() < option.getPosition();
          options.add(option);
        }
      }
      if (!ordered) {
        section.moveToFront(options);
      }
    }
  }
}
