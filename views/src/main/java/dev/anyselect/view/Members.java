package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.content.res.Resources;
import android.view.View;
import android.view.ViewGroup;
import android.widget.AdapterView;
import android.widget.Checkable;
import android.widget.CompoundButton;
import android.widget.FrameLayout;
import android.widget.RadioGroup;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the selectable views below a {@link SelectorLayout}, and gives each an option. */
final class Members {
  final SectionSettings settings;
  boolean followsFocus;

  /** Once set, members come from code, where a label is a steadier name than a place is. */
  boolean inflated;

  /** Whether a user has chosen since this layout was made. */
  boolean userHasChosen;

  private final SelectorLayout layout;
  private final Map<Option, Binding> bindings = new LinkedHashMap<>();
  private final Set<Section> sections = new HashSet<>();
  private SelectorGroup group = new SelectorGroup();
  private boolean ownsGroup = true;
  private boolean syncing;
  private int unnamed;

  Members(SelectorLayout layout, SectionSettings settings) {
    this.layout = layout;
    this.settings = settings;
  }

  /** Has the nearest layout above a selector take it in, without waiting for a layout pass. */
  static void adopt(Selector selector) {
    for (View view = Peers.parentOf(selector); view != null; view = Peers.parentOf(view)) {
      if (view instanceof SelectorLayout layout) {
        layout.members.add(selector);
      }
      if (isBoundary(view)) {
        return;
      }
    }
  }

  static String describeId(Resources resources, int id) {
    try {
      return resources.getResourceEntryName(id);
    } catch (Resources.NotFoundException e) {
      return Integer.toString(id);
    }
  }

  SelectorGroup group() {
    return group;
  }

  Section section(@Nullable String name) {
    Section section = group.section(name != null ? name : settings.defaultName);
    if (sections.add(section)) {
      settings.applyTo(section);
    }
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

  /** Returns the member that was selected last, or null. */
  @Nullable Binding latest() {
    Binding only =
        sections.size() == 1 ? bindings.get(sections.iterator().next().getLatest()) : null;
    List<Option> selected = only != null ? Collections.emptyList() : group.getSelected();
    for (int i = selected.size() - 1; i >= 0 && only == null; i--) {
      only = bindings.get(selected.get(i));
    }
    return only;
  }

  void clear() {
    group.batch(
        () -> {
          for (Section section : sections) {
            section.clear();
          }
        });
  }

  void setGroup(SelectorGroup next) {
    List<Binding> old = sync();
    Map<Binding, Option> options = new HashMap<>();
    for (Binding binding : old) {
      options.put(binding, binding.option());
      binding.owner = null;
    }
    bindings.clear();
    sections.clear();
    settings.forgetSections();
    group = next;
    ownsGroup = false;
    for (Binding binding : old) {
      Option was = requireNonNull(options.get(binding));
      release(binding);
      bind(binding.view, section(was.getSection().getName()).option(was.getKey()));
    }
    sync();
  }

  /** Takes in the members at or below a view. */
  void add(View view) {
    walk(view, new ArrayList<>());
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
        if (binding.owner == this && !holds(binding.view)) {
          release(binding);
        }
      }
      List<Binding> found = new ArrayList<>();
      for (int i = 0; i < layout.getChildCount(); i++) {
        walk(layout.getChildAt(i), found);
      }
      if (ownsGroup) {
        followViewOrder(found);
      }
      return found;
    } finally {
      syncing = false;
    }
  }

  /** Lets go of the members at or below a view that has been removed. */
  void remove(View view) {
    Binding binding = Binding.of(view);
    if (binding != null && binding.owner == this) {
      release(binding);
    } else if (view instanceof ViewGroup parent) {
      for (int i = 0; i < parent.getChildCount(); i++) {
        remove(parent.getChildAt(i));
      }
    }
  }

  /** In a group that the app supplies, options outlive their views. */
  void onLeft(Option option) {
    if (bindings.remove(option) != null && ownsGroup) {
      layout.noteLeaving(option);
      option.getSection().remove(option.getKey());
    }
  }

  private void walk(View view, List<Binding> found) {
    Binding binding = Binding.of(view);
    if (view instanceof Selector || view instanceof CompoundButton) {
      if (binding != null && binding.owner != null && binding.owner != this) {
        binding.owner.release(binding); // It has moved here from deep in another layout.
      }
      if (Selectors.getOption(view) == null
          && !(binding instanceof SelectorBinding own && own.isBound())) {
        join(view);
      }
      binding = Binding.of(view);
      if (binding != null && binding.owner == this) {
        found.add(binding);
      }
    } else if (view instanceof SectionHeader header) {
      header.bindByDefault(section(null));
    } else if (view instanceof ViewGroup parent && !isBoundary(view)) {
      for (int i = 0; i < parent.getChildCount(); i++) {
        walk(parent.getChildAt(i), found);
      }
    }
  }

  private void join(View view) {
    Selector selector = view instanceof Selector each ? each : null;
    Section section = section(selector == null ? null : selector.getSectionName());
    String key = selector == null ? null : selector.getKey();
    if (key == null) {
      key = freeKey(section, nameOf(view));
    } else if (bindings.containsKey(section.findOption(key))) {
      throw Selectors.duplicateKey(key, section.getName());
    }
    if (view.getId() == View.NO_ID) {
      view.setId(View.generateViewId());
    }
    boolean takesOver = userHasChosen && ((Checkable) view).isChecked();
    Option option = section.option(key);
    bind(view, option);
    if (takesOver) {
      option.setSelected(true); // As in a RadioGroup; a mere default would yield to the user.
    }
    layout.onJoined(view, option);
  }

  private void bind(View view, Option option) {
    Binding binding =
        view instanceof Selector selector
            ? selector.binding
            : ButtonBinding.attach((CompoundButton) view);
    // Listed first, so that a listener which hears its default can look it up.
    bindings.put(option, binding);
    binding.bind(option);
    binding.owner = this;
  }

  /** Unbinds a member and leaves it looking as it did, so that it can join another layout. */
  private void release(Binding binding) {
    Checkable view = (Checkable) binding.view;
    boolean checked = view.isChecked();
    boolean enabled = binding.view.isEnabled() || !group.isEnabled();
    binding.bind(null);
    if (binding instanceof SelectorBinding selector) {
      selector.resume(checked, enabled);
    }
  }

  /** Returns a name that will be the same in the next process, where generated ids differ. */
  private String nameOf(View view) {
    if (view.getId() != View.NO_ID && view.getId() >>> 24 != 0) {
      return describeId(view.getResources(), view.getId());
    }
    String label = inflated ? Speech.textOf(view).toString() : "";
    return label.isEmpty() ? "#" + ++unnamed : label;
  }

  private String freeKey(Section section, String name) {
    String key = name;
    for (int n = 2; bindings.containsKey(section.findOption(key)); n++) {
      key = name + "#" + n;
    }
    return key;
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
        section.reorder(options);
      }
    }
  }

  private boolean holds(View member) {
    View view = Peers.parentOf(member);
    while (view != null && !isBoundary(view)) {
      view = Peers.parentOf(view);
    }
    return layout.equals(view);
  }

  /** Whether what lies below a view is that view's business. Lists bind their own rows. */
  private static boolean isBoundary(View view) {
    return view instanceof SelectorLayout
        || view instanceof Selector
        || view instanceof AdapterView
        || view instanceof RadioGroup
        || (view instanceof androidx.core.view.ScrollingView && !(view instanceof FrameLayout));
  }
}
