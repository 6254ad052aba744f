package dev.anyselect.view.internal.members;

import static java.util.Objects.requireNonNull;

import android.view.View;
import android.view.ViewGroup;
import android.widget.Checkable;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.HeaderBinding;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.button.ButtonBinding;
import dev.anyselect.view.internal.flow.FlowOverflow;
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
 * The selectable views below a layout. It binds those that are unbound. One that the app has bound
 * to the layout's group is a guest: it counts as a member, but its option is the app's.
 *
 * <p>A view that is removed may be on its way to another place in the layout, so it stays a member
 * until the next {@link #catchUp} misses it.
 */
public final class Members implements Binding.Owner {
  /** Hears members come and go. */
  interface Listener {
    void onJoined(Member member);

    /** Called before the option is removed, if it is. */
    void onLeaving(Member member);
  }

  private final ViewGroup layout;
  private final LayoutGroup group;
  private final MemberTree tree;
  private final List<Listener> listeners = new ArrayList<>();
  private final Map<Option, Member> byOption = new LinkedHashMap<>();
  private final MemberKeys keys = new MemberKeys(byOption);

  /** Views that left as the answer, and are the answer again if they come back checked. */
  private final Set<View> leftChecked = Collections.newSetFromMap(new WeakHashMap<>());

  /** The members in view order, and the other views found, as of the last walk. */
  private List<Member> inOrder = Collections.emptyList();

  private List<View> outsiders = Collections.emptyList();
  private boolean anyRemoved;
  private boolean busy;
  private boolean inflating;
  private boolean followsFocus;

  public Members(ViewGroup layout, LayoutGroup group, boolean inflating) {
    this.layout = layout;
    this.group = group;
    this.tree = new MemberTree(layout);
    this.inflating = inflating;
    layout.setTag(R.id.anyselect_members, this);
  }

  static @Nullable Members of(View view) {
    return (Members) view.getTag(R.id.anyselect_members);
  }

  /** Has the nearest layout above a view take it in, without waiting for a layout pass. */
  public static void adopt(View view) {
    Members members =
        FlowOverflow.isMoreView(view) ? null : MemberTree.over(ViewTree.parentOf(view));
    if (members != null) {
      members.takeInNow(Collections.singletonList(view));
    }
  }

  /** Brings the layout that a view is in, or has just left, up to date. */
  public static void catchUpWith(View view) {
    Binding binding = Binding.of(view);
    Binding.Owner owner =
        binding != null && binding.owner() != null
            ? binding.owner()
            : MemberTree.over(ViewTree.parentOf(view));
    if (owner != null) {
      owner.catchUp();
    }
  }

  /** Fails if filling a section would remove the options of views that are members already. */
  public static void checkFillable(ViewGroup parent, Section section) {
    Members members = MemberTree.over(parent);
    for (Member member : members == null ? Collections.<Member>emptyList() : members.all()) {
      if (member.option.getSection() == section && member.origin != Member.Origin.GUEST) {
        throw new IllegalArgumentException(
            "Filling section '"
                + section
                + "' would remove its member '"
                + member.option.getKey()
                + "'. Make that one of the items, or give the items a section of their own.");
      }
    }
  }

  public static IllegalArgumentException duplicateKey(String key, String section) {
    return new IllegalArgumentException(
        "Two selectors have the selectorKey '"
            + key
            + "' in section '"
            + section
            + "'. Give each a key of its own.");
  }

  public int size() {
    return byOption.size();
  }

  /** Returns the members' bindings in view order. */
  public List<Binding> bindings() {
    List<Binding> bindings = new ArrayList<>();
    for (Member member : all()) {
      bindings.add(member.binding);
    }
    return bindings;
  }

  /** Returns the section, if the members are the options of exactly one. */
  public @Nullable Section onlySection() {
    Section section = group.onlySection();
    return section != null && section.getShown().size() == byOption.size() ? section : null;
  }

  @Override
  public boolean followsFocus() {
    return followsFocus;
  }

  public void setFollowsFocus(boolean followsFocus) {
    this.followsFocus = followsFocus;
  }

  @Override
  public boolean isCollection(View view) {
    return layout.equals(view) && onlySection() != null;
  }

  public void onFinishInflate() {
    inflating = false;
  }

  public void onChildAdded(View child) {
    tree.onChildAdded(child);
    List<View> views = MemberTree.viewsIn(child);
    if (child instanceof ViewGroup && Binding.of(child) == null) {
      group.findHosts(tree.peek());
    }
    takeInNow(views);
  }

  public void onChildRemoved(View child) {
    tree.onChildRemoved(child);
    anyRemoved = true;
    if (layout.isAttachedToWindow() && !layout.isShown()) {
      layout.post(this::catchUp); // No measure will come.
    }
    // Only removeViews and removeAllViews tell of a child before it is out. They mean it.
    boolean inBulk =
        child.getParent() == layout
            && (layout.getChildCount() == 0 || layout.indexOfChild(child) >= 0);
    for (View view : inBulk ? MemberTree.viewsIn(child) : Collections.<View>emptyList()) {
      Member member = memberFor(view);
      if (member != null) {
        release(member);
      }
    }
  }

  /** Walks the tree whether or not it is known to have changed, as a measure must. */
  public void refresh() {
    tree.invalidate();
    catchUp();
  }

  @Override
  public void catchUp() {
    if (busy) {
      return;
    }
    busy = true;
    try {
      for (int i = 0; i < outsiders.size(); i++) {
        if (mayJoin(outsiders.get(i)) || isGuest(outsiders.get(i))) {
          tree.invalidate();
        }
      }
      if (tree.hasChanged()) {
        walk();
      }
      group.followHosts();
    } finally {
      busy = false;
    }
  }

  /** Moves the members to the app's group, under the same keys. */
  public void moveTo(SelectorGroup next) {
    List<Member> movers = all();
    boolean carriesDefaults = group.isOwn();
    for (Member member : byOption.values()) {
      member.binding.setOwner(null);
    }
    byOption.clear();
    group.replace(next);
    for (Member member : movers) {
      if (member.origin != Member.Origin.GUEST) {
        if (carriesDefaults) {
          member.binding.unbindKeepingLook();
        }
        Section section = group.section(member.option.getSection().getName());
        Binding binding = ButtonBinding.attach(member.binding.view);
        bind(enlist(binding, section, member.option.getKey(), member.givenId));
      }
    }
    refresh();
  }

  @Override
  public void onLeft(Option option) {
    Member member = forget(option);
    if (member != null && member.origin == Member.Origin.MADE) {
      option.getSection().remove(option.getKey());
    }
  }

  void addListener(Listener listener) {
    listeners.add(listener);
  }

  /** Catches up, and returns the members in view order. Callers do not change the list. */
  List<Member> all() {
    catchUp();
    return busy ? new ArrayList<>(byOption.values()) : inOrder;
  }

  @Nullable Member memberFor(@Nullable Option option) {
    return byOption.get(option);
  }

  private @Nullable Member memberFor(View view) {
    Binding binding = Binding.of(view);
    return binding != null && binding.owner() == this ? byOption.get(binding.option()) : null;
  }

  private void walk() {
    List<View> views = tree.peek();
    releaseAllBut(views);
    group.findHosts(views);
    for (View view : tree.peek()) {
      takeIn(view);
    }
    // Listeners have run, and may have changed the tree again.
    inOrder = new ArrayList<>();
    outsiders = new ArrayList<>();
    for (View view : tree.walk()) {
      Member member = memberFor(view);
      if (member != null) {
        inOrder.add(member);
      } else if (HeaderBinding.of(view) == null) {
        outsiders.add(view);
      }
    }
    group.followOrder(inOrder);
  }

  private void releaseAllBut(List<View> present) {
    anyRemoved = false;
    Set<View> staying = new HashSet<>(present);
    for (Member member : new ArrayList<>(byOption.values())) {
      View view = member.binding.view;
      if (!staying.contains(view)
          && !ViewTree.isInOverlay(view)
          && member.equals(memberFor(view))) {
        release(member);
      }
    }
  }

  /** Takes views in with no walk, and lets no listener start one meanwhile. */
  private void takeInNow(List<View> views) {
    boolean wasBusy = busy;
    busy = true;
    try {
      for (View view : views) {
        takeIn(view);
      }
    } finally {
      busy = wasBusy;
    }
  }

  private void takeIn(View view) {
    HeaderBinding header = HeaderBinding.of(view);
    if (header != null) {
      header.bindByDefault(group.get(), group.defaultName());
      return;
    }
    Binding binding = Binding.of(view);
    if (binding != null && binding.owner() instanceof Members former && former != this) {
      former.release(requireNonNull(former.memberFor(view))); // It has moved here.
    }
    if (mayJoin(view)) {
      join(ButtonBinding.attach(view));
    } else if (isGuest(view)) {
      Option option = requireNonNull(requireNonNull(binding).option());
      group.include(option.getSection());
      list(new Member(binding, option, Member.Origin.GUEST, giveId(view)));
      binding.setOwner(this);
    }
  }

  private static boolean mayJoin(View view) {
    Binding binding = Binding.of(view);
    return binding != null ? !binding.isBound() : ButtonBinding.isCheckable(view);
  }

  private boolean isGuest(View view) {
    Binding binding = Binding.of(view);
    Option option = binding == null ? null : binding.option();
    return option != null
        && option.getSection().getGroup() == group.get()
        && !byOption.containsKey(option);
  }

  private void join(Binding binding) {
    View view = binding.view;
    Section section = group.section(binding.sectionName());
    String wish = MemberKeys.wishOf(view, inflating);
    if (anyRemoved || !keys.isFree(section, wish)) {
      releaseAllBut(tree.peek()); // A newcomer may be taking the place, and key, of one that went.
    }
    // As in a RadioGroup, a view that code adds checked takes over.
    boolean takesOver =
        ((Checkable) view).isChecked()
            && (leftChecked.remove(view)
                || (group.isOwn() && !inflating && !group.isFreshlyRestored()));
    Member member = enlist(binding, section, keys.keyFor(binding, wish, section), giveId(view));
    if (takesOver) {
      member.option.setSelected(true); // Before it is bound, or it would be unchecked on the way.
    }
    bind(member);
    for (Listener listener : listeners) {
      listener.onJoined(member);
    }
  }

  /** A member is listed before it is bound, so a listener that hears its default can look it up. */
  private Member enlist(Binding binding, Section section, String key, int givenId) {
    boolean made = group.isOwn() || section.findOption(key) == null;
    Member member =
        new Member(
            binding, section.option(key), made ? Member.Origin.MADE : Member.Origin.FOUND, givenId);
    list(member);
    return member;
  }

  private void bind(Member member) {
    member.binding.bind(member.option);
    member.binding.setOwner(this);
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

  private void release(Member member) {
    // In the app's group, an option outlives a view that is only removed.
    if (member.origin == Member.Origin.GUEST || !group.isOwn()) {
      member.binding.setOwner(null);
      forget(member.option);
    }
    if (member.origin != Member.Origin.GUEST) {
      if (member.option.isSelected()) {
        leftChecked.add(member.binding.view);
      }
      member.binding.unbindKeepingLook();
    }
  }
}
