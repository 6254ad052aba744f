package dev.anyselect.view.internal.members;

import android.content.res.TypedArray;
import android.view.View;
import android.view.ViewParent;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.button.CheckableParent;
import dev.anyselect.view.internal.button.PlainButtons;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A layout's group and the sections that its members use, with their mode and count. */
public final class LayoutGroup {
  /** The default section's name. It appears in saved state, so it must never change. */
  public static final String DEFAULT_SECTION = "default";

  private static final ChoiceMode[] MODES = {
    ChoiceMode.single(), ChoiceMode.singleOrNone(), ChoiceMode.multiple()
  };
  private static final Overflow[] OVERFLOWS = {
    Overflow.REFUSE, Overflow.DROP_OLDEST, Overflow.MAKE_UNAVAILABLE
  };

  /** The count that a layout last gave each section. A group may outlive its layout. */
  private static final Map<Section, Count> COUNTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The sections that have members. {@code configured} lists those given the mode and count. */
  private final List<Section> sections = new ArrayList<>();

  private final List<Section> configured = new ArrayList<>();
  private SelectorGroup group = new SelectorGroup();
  private boolean own = true;
  private String defaultName;
  private @Nullable Count count;

  /** If null, the app or the members' Material groups decide each section's mode. */
  private @Nullable ChoiceMode mode;

  /** The Material groups that contain the default section's members, if all are in one of them. */
  private List<CheckableParent> hosts = Collections.emptyList();

  private ChoiceMode hostsMode = ChoiceMode.single();

  public LayoutGroup(TypedArray a) {
    String name = a.getString(R.styleable.SelectorLayout_selectorSection);
    defaultName = name != null ? name : DEFAULT_SECTION;
    int modeIndex = a.getInt(R.styleable.SelectorLayout_selectorMode, -1);
    mode = modeIndex < 0 ? null : MODES[modeIndex];
    if (a.hasValue(R.styleable.SelectorLayout_selectorMinimum)
        || a.hasValue(R.styleable.SelectorLayout_selectorMaximum)) {
      int minimum = a.getInt(R.styleable.SelectorLayout_selectorMinimum, 0);
      int maximum = a.getInt(R.styleable.SelectorLayout_selectorMaximum, Integer.MAX_VALUE);
      Overflow overflow = OVERFLOWS[a.getInt(R.styleable.SelectorLayout_selectorOverflow, 0)];
      try {
        count = Count.between(minimum, maximum).whenFull(overflow);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "Check selectorMinimum and selectorMaximum. " + e.getMessage(), e);
      }
    }
  }

  public SelectorGroup get() {
    return group;
  }

  /** Whether the layout created the group, rather than the app. */
  public boolean isOwn() {
    return own;
  }

  public String defaultName() {
    return defaultName;
  }

  public void setDefaultName(String name) {
    defaultName = name;
  }

  /** Returns a section, configuring it on first use. A non-default mode that it has is kept. */
  public Section section(@Nullable String name) {
    Section section = group.section(name != null ? name : defaultName);
    include(section);
    if (!configured.contains(section)) {
      configured.add(section);
      if (mode != null && section.getMode().equals(ChoiceMode.single())) {
        section.setMode(mode);
      }
      if (count != null) {
        applyCount(section, count);
      }
    }
    return section;
  }

  /** Returns the default section's mode, without creating that section. */
  public ChoiceMode defaultMode() {
    if (group.findSection(defaultName) != null) {
      return section(null).getMode();
    }
    return mode != null ? mode : ChoiceMode.single();
  }

  public void setMode(ChoiceMode next) {
    group.batch(
        () -> {
          for (Section section : present(configured)) {
            section.setMode(next);
          }
        });
    mode = next;
  }

  public @Nullable Count count() {
    return count;
  }

  public void setCount(@Nullable Count next) {
    group.batch(
        () -> {
          for (Section section : present(configured)) {
            applyCount(section, next);
          }
        });
    count = next;
  }

  /** Clears the sections that have members, and returns whether that changed anything. */
  boolean clear() {
    return group.batch(
        () -> {
          for (Section section : present(sections)) {
            section.clear();
          }
        });
  }

  void include(Section section) {
    if (!sections.contains(section)) {
      sections.add(section);
    }
  }

  /** Drops the sections that no longer have members, as after a row is recycled. */
  void keepSectionsOf(List<Member> members) {
    if (!members.isEmpty()) {
      sections.clear();
    }
    for (Member member : members) {
      include(member.option.getSection());
    }
  }

  @Nullable Section onlySection() {
    return sections.size() == 1 ? sections.get(0) : null;
  }

  void replace(SelectorGroup next) {
    group = next;
    own = false;
    sections.clear();
    configured.clear();
    hostsMode = ChoiceMode.single();
    followHosts();
  }

  /** Whether the members are in Material groups, which describe them to screen readers. */
  boolean isHosted() {
    return !hosts.isEmpty();
  }

  void findHosts(List<View> views) {
    Map<ViewParent, CheckableParent> found = new HashMap<>();
    for (View view : views) {
      Binding binding = Binding.of(view);
      CheckableParent host =
          found.containsKey(view.getParent())
              ? found.get(view.getParent())
              : CheckableParent.of(view.getParent());
      if (host != null && PlainButtons.isPlainButton(view)) {
        found.put(view.getParent(), host);
      } else if (binding != null
          ? binding.sectionName() == null && (binding.owner() != null || !binding.isBound())
          : PlainButtons.isPlainButton(view)) {
        found.clear();
        break;
      }
    }
    hosts = new ArrayList<>(found.values());
    followHosts();
  }

  /** Copies the mode of the wrapped Material groups, unless the app has set a mode. */
  void followHosts() {
    if (mode != null
        || (hosts.isEmpty() && hostsMode.equals(ChoiceMode.single()))
        || hasLostItsSection()) {
      return;
    }
    ChoiceMode next =
        hosts.isEmpty()
            ? ChoiceMode.single()
            : hosts.size() == 1 ? hosts.get(0).mode() : ChoiceMode.multiple();
    Section section = section(null);
    if (section.getMode().equals(hostsMode) && !next.equals(hostsMode)) {
      hostsMode = next;
      section.setMode(next);
    }
  }

  /** Sorts the options in view order, unless the app supplied the group or bound a member. */
  void followOrder(List<Member> members) {
    for (Section section : own ? present(sections) : Collections.<Section>emptyList()) {
      List<Option> options = new ArrayList<>();
      boolean ordered = true;
      for (Member member : members) {
        if (member.origin == Member.Origin.APP_BOUND) {
          return;
        } else if (member.option.getSection() == section) {
          ordered &=
              options.isEmpty()
                  || options.get(options.size() - 1).getPosition() < member.option.getPosition();
          options.add(member.option);
        }
      }
      if (!ordered) {
        section.moveToFront(options);
      }
    }
  }

  /** Replaces the count that any layout, such as one from before a rotation, gave the section. */
  private static void applyCount(Section section, @Nullable Count next) {
    Count old = next != null ? COUNTS.put(section, next) : COUNTS.remove(section);
    if (old != null && !old.equals(next)) {
      section.getGroup().removeRule(old.forSection(section));
    }
    if (next != null) {
      section.getGroup().addRule(next.forSection(section));
    }
  }

  private boolean hasLostItsSection() {
    return !configured.isEmpty() && present(configured).isEmpty();
  }

  /** Filters out the sections that the app has removed. */
  private static List<Section> present(List<Section> some) {
    List<Section> present = new ArrayList<>();
    for (Section section : some) {
      if (!section.isRemoved()) {
        present.add(section);
      }
    }
    return present;
  }
}
