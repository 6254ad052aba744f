package dev.anyselect.view.internal.members;

import static java.util.Objects.requireNonNull;

import android.view.View;
import android.widget.Checkable;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.button.ButtonBinding;
import dev.anyselect.view.internal.button.PlainButtons;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A layout's members, by option. It binds views as they are added, and releases removed ones. */
final class MemberList {
  /** Listener for added and removed members. */
  interface Listener {
    void onJoined(Member member);

    /** Whether saved state overrides the checked state of a view that is being added. */
    default boolean overrides(Member member) {
      return false;
    }

    /** Called when a member is removed, before its option is. */
    void onLeaving(Member member);
  }

  private final Binding.Owner owner;
  private final LayoutGroup group;
  private final MemberTree tree;
  private final List<Listener> listeners = new ArrayList<>();
  private final Map<Option, Member> byOption = new LinkedHashMap<>();
  private final MemberKeys keys = new MemberKeys(byOption);

  /**
   * Views that were removed while selected. They are selected again if they are re-added checked.
   */
  private final Set<View> leftChecked = Collections.newSetFromMap(new WeakHashMap<>());

  private boolean anyRemoved;

  MemberList(Binding.Owner owner, LayoutGroup group, MemberTree tree) {
    this.owner = owner;
    this.group = group;
    this.tree = tree;
  }

  int size() {
    return byOption.size();
  }

  /** Returns the members in the order that they were added. */
  List<Member> all() {
    return new ArrayList<>(byOption.values());
  }

  @Nullable Member memberFor(@Nullable Option option) {
    return byOption.get(option);
  }

  @Nullable Member memberFor(View view) {
    Binding binding = Binding.of(view);
    return binding != null && owner.equals(binding.owner()) ? byOption.get(binding.option()) : null;
  }

  void addListener(Listener listener) {
    listeners.add(listener);
  }

  boolean wouldTake(View view) {
    return mayJoin(view) || isAppBound(view);
  }

  /** Binds an unbound view, or registers one that the app has bound to this group. */
  void take(View view, boolean inflating) {
    if (mayJoin(view)) {
      join(ButtonBinding.attach(view), inflating);
    } else if (isAppBound(view)) {
      Binding binding = requireNonNull(Binding.of(view));
      Option option = requireNonNull(binding.option());
      group.include(option.getSection());
      list(new Member(binding, option, Member.Origin.APP_BOUND, giveId(view)));
      binding.setOwner(owner);
    }
  }

  void onViewRemoved() {
    anyRemoved = true;
  }

  /** Called when a member's view is no longer bound to its option. */
  void onLeft(Option option) {
    Member member = forget(option);
    if (member != null && member.origin == Member.Origin.MADE && !option.isRemoved()) {
      option.getSection().remove(option.getKey());
    }
  }

  void release(View view) {
    Member member = memberFor(view);
    if (member != null) {
      release(member);
    }
  }

  private void release(Member member) {
    // If the app supplied the group or the option, removing the view does not remove the option.
    if (member.origin == Member.Origin.APP_BOUND || !group.isOwn()) {
      member.binding.setOwner(null);
      forget(member.option);
    }
    if (member.origin != Member.Origin.APP_BOUND) {
      if (member.option.isSelected()) {
        leftChecked.add(member.binding.view);
      }
      member.binding.unbindKeepingLook();
    }
  }

  void releaseAllBut(List<View> present) {
    anyRemoved = false;
    Set<View> staying = new HashSet<>(present);
    for (Member member : all()) {
      View view = member.binding.view;
      if (!staying.contains(view)
          && !ViewTree.isInOverlay(view)
          && member.equals(memberFor(view))) {
        release(member);
      }
    }
  }

  /** Binds the members to another group. {@code movers} must be in view order. */
  void moveTo(SelectorGroup next, List<Member> movers) {
    boolean carriesDefaults = group.isOwn();
    for (Member member : byOption.values()) {
      member.binding.setOwner(null);
    }
    byOption.clear();
    group.replace(next);
    for (Member member : movers) {
      if (member.origin != Member.Origin.APP_BOUND) {
        if (carriesDefaults) {
          member.binding.unbindKeepingLook();
        }
        Section section = group.section(member.option.getSection().getName());
        Binding binding = ButtonBinding.attach(member.binding.view);
        bind(createMember(binding, section, member.option.getKey(), member.givenId));
      }
    }
  }

  private static boolean mayJoin(View view) {
    Binding binding = Binding.of(view);
    return binding != null ? !binding.isBound() : PlainButtons.isCheckable(view);
  }

  private boolean isAppBound(View view) {
    Binding binding = Binding.of(view);
    Option option = binding == null ? null : binding.option();
    return option != null
        && option.getSection().getGroup() == group.get()
        && !byOption.containsKey(option);
  }

  private void join(Binding binding, boolean inflating) {
    View view = binding.view;
    boolean checked = ((Checkable) view).isChecked();
    Section section = group.section(binding.sectionName());
    String preferred = MemberKeys.preferredKeyOf(view, inflating);
    if (anyRemoved || !keys.isFree(section, preferred)) {
      releaseAllBut(tree.peek()); // The new view may be reusing the key of a removed one.
    }
    Member member =
        createMember(binding, section, keys.keyFor(binding, preferred, section), giveId(view));
    // As in a RadioGroup, a checked view that is added from code becomes the selection.
    boolean takesOver = checked && group.isOwn() && !inflating;
    for (Listener listener : listeners) {
      takesOver = takesOver && !listener.overrides(member);
    }
    takesOver |= checked && leftChecked.remove(view);
    if (takesOver) {
      member.option.setSelected(true); // Before it is bound, or it would be unchecked on the way.
    }
    bind(member);
    for (Listener listener : listeners) {
      listener.onJoined(member);
    }
  }

  /** Registers a member before it is bound, so that a listener for its default can look it up. */
  private Member createMember(Binding binding, Section section, String key, int givenId) {
    boolean made = group.isOwn() || section.findOption(key) == null;
    Member member =
        new Member(
            binding, section.option(key), made ? Member.Origin.MADE : Member.Origin.FOUND, givenId);
    list(member);
    return member;
  }

  private void bind(Member member) {
    member.binding.bind(member.option);
    member.binding.setOwner(owner);
  }

  private static int giveId(View view) {
    if (view.getId() != View.NO_ID) {
      return View.NO_ID;
    }
    view.setId(View.generateViewId());
    return view.getId();
  }

  private void list(Member member) {
    byOption.put(member.option, member);
    tree.invalidate();
  }

  private @Nullable Member forget(Option option) {
    Member member = byOption.remove(option);
    keys.onKeyFreed();
    tree.invalidate();
    for (int i = 0; member != null && i < listeners.size(); i++) {
      listeners.get(i).onLeaving(member);
    }
    return member;
  }
}
