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
 * Tracks the selectable views below a layout, and binds those that are unbound. A view that the app
 * has bound to the layout's group also counts as a member, but the app manages its option.
 *
 * <p>A removed view stays a member until the next {@link #sync}, so that it can be moved within the
 * layout without losing its selection.
 */
public final class Members implements Binding.Owner {
  private final ViewGroup layout;
  private final LayoutGroup group;
  private final MemberTree tree;
  private final MemberList list;

  /** The members in view order, and the other views found, as of the last walk. */
  private List<Member> inOrder = Collections.emptyList();

  private List<View> nonMembers = Collections.emptyList();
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

  /**
   * Adds a view to the members of the nearest layout above it, without waiting for a layout pass.
   */
  public static void adopt(View view) {
    Members members =
        FlowOverflow.isMoreView(view) ? null : MemberTree.over(ViewTree.parentOf(view));
    if (members != null) {
      members.addMembersNow(Collections.singletonList(view));
    }
  }

  /** Syncs the layout that contains a view, or that the view was just removed from. */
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
      if (member.option.getSection() == section && member.origin != Member.Origin.APP_BOUND) {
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
    addMembersNow(views);
  }

  public void onChildRemoved(View child) {
    tree.onChildRemoved(child);
    list.onViewRemoved();
    if (layout.isAttachedToWindow() && !layout.isShown()) {
      layout.post(this::sync); // No measure will come.
    }
    // Only removeViews and removeAllViews report a child while it is still in the layout. Treat
    // those removals as final.
    boolean inBulk =
        child.getParent() == layout
            && (layout.getChildCount() == 0 || layout.indexOfChild(child) >= 0);
    for (View view : inBulk ? MemberTree.viewsIn(child) : Collections.<View>emptyList()) {
      list.release(view);
    }
  }

  /** Walks the tree even if no change is known. It is called on each measure. */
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
      for (int i = 0; i < nonMembers.size(); i++) {
        if (list.wouldTake(nonMembers.get(i))) {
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

  /** Syncs, and returns the members in view order. Callers must not modify the list. */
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
      addMember(view);
    }
    // Listeners have run, and may have changed the tree again.
    inOrder = new ArrayList<>();
    nonMembers = new ArrayList<>();
    for (View view : tree.walk()) {
      Member member = list.memberFor(view);
      if (member != null) {
        inOrder.add(member);
      } else if (HeaderBinding.of(view) == null) {
        nonMembers.add(view);
      }
    }
    group.keepSectionsOf(inOrder);
    group.followOrder(inOrder);
  }

  /** Adds members without walking the tree, and prevents listeners from starting a walk. */
  private void addMembersNow(List<View> views) {
    boolean wasBusy = busy;
    busy = true;
    try {
      for (View view : views) {
        addMember(view);
      }
    } finally {
      busy = wasBusy;
    }
  }

  private void addMember(View view) {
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
