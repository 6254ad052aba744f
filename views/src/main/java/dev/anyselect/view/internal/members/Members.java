package dev.anyselect.view.internal.members;

import android.view.View;
import android.view.ViewGroup;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.HeaderBinding;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.flow.FlowOverflow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The selectable views below a layout. It binds those that are unbound. One that the app has bound
 * to the layout's group is a guest: it counts as a member, but its option is the app's.
 *
 * <p>A view that is removed may be on its way to another place in the layout, so it stays a member
 * until the next {@link #sync} misses it.
 */
public final class Members implements Binding.Owner {
  private final ViewGroup layout;
  private final LayoutGroup group;
  private final MemberTree tree;
  private final MemberList list;

  /** The members in view order, and the other views found, as of the last walk. */
  private List<Member> inOrder = Collections.emptyList();

  private List<View> outsiders = Collections.emptyList();
  private boolean busy;
  private boolean inflating;
  private boolean followsFocus;

  public Members(ViewGroup layout, LayoutGroup group, boolean inflating) {
    this.layout = layout;
    this.group = group;
    this.tree = new MemberTree(layout);
    this.list = new MemberList(this, group, tree);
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
  public static void syncLayoutOf(View view) {
    Binding binding = Binding.of(view);
    Binding.Owner owner =
        binding != null && binding.owner() != null
            ? binding.owner()
            : MemberTree.over(ViewTree.parentOf(view));
    if (owner != null) {
      owner.sync();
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
    return list.size();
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
    return section != null && section.getShown().size() == list.size() ? section : null;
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
    list.onViewRemoved();
    if (layout.isAttachedToWindow() && !layout.isShown()) {
      layout.post(this::sync); // No measure will come.
    }
    // Only removeViews and removeAllViews tell of a child before it is out. They mean it.
    boolean inBulk =
        child.getParent() == layout
            && (layout.getChildCount() == 0 || layout.indexOfChild(child) >= 0);
    for (View view : inBulk ? MemberTree.viewsIn(child) : Collections.<View>emptyList()) {
      list.release(view);
    }
  }

  /** Walks the tree whether or not it is known to have changed, as a measure must. */
  public void refresh() {
    tree.invalidate();
    sync();
  }

  @Override
  public void sync() {
    if (busy) {
      return;
    }
    busy = true;
    try {
      for (int i = 0; i < outsiders.size(); i++) {
        if (list.wouldTake(outsiders.get(i))) {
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
    list.moveTo(next, all());
    refresh();
  }

  @Override
  public void onLeft(Option option) {
    list.onLeft(option);
  }

  void addListener(MemberList.Listener listener) {
    list.addListener(listener);
  }

  /** Catches up, and returns the members in view order. Callers do not change the list. */
  List<Member> all() {
    sync();
    return busy ? list.all() : inOrder;
  }

  @Nullable Member memberFor(@Nullable Option option) {
    return list.memberFor(option);
  }

  private void walk() {
    List<View> views = tree.peek();
    list.releaseAllBut(views);
    group.findHosts(views);
    for (View view : tree.peek()) {
      takeIn(view);
    }
    // Listeners have run, and may have changed the tree again.
    inOrder = new ArrayList<>();
    outsiders = new ArrayList<>();
    for (View view : tree.walk()) {
      Member member = list.memberFor(view);
      if (member != null) {
        inOrder.add(member);
      } else if (HeaderBinding.of(view) == null) {
        outsiders.add(view);
      }
    }
    group.keepSectionsOf(inOrder);
    group.followOrder(inOrder);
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
      former.list.release(view); // It has moved here.
    }
    list.take(view, inflating);
  }
}
