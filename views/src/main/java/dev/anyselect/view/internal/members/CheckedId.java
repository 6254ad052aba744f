package dev.anyselect.view.internal.members;

import android.view.View;
import dev.anyselect.Change;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.Watcher;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.ViewLifecycles;
import dev.anyselect.view.internal.binding.ViewWatcher;
import dev.anyselect.view.internal.binding.WindowIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Exposes a layout's selection as a checked view id, as {@code RadioGroup} does. */
public final class CheckedId {
  /** Listener for changes of the checked id. */
  public interface Listener {
    void onChanged(int id);
  }

  /** Deeper nested changes use the group's queue, which detects listeners that loop forever. */
  private static final int MAX_DEPTH = 20;

  private final View layout;
  private final Members members;
  private final LayoutGroup group;
  private final Listener listener;
  private final Watcher watcher;

  /** Selected options of removed members, kept until their {@link Change} has been dispatched. */
  private final Set<Option> removedOptions = new HashSet<>();

  /** The id in {@code android:checkedButton}, until a member with that id is added. */
  private int defaultId;

  /** An id that was passed to {@link #set}, but that no member has yet. */
  private int pendingId = View.NO_ID;

  /** The number of nested listener calls in progress. */
  private int depth;

  /** The members' selected options at the time of the last listener call. */
  private List<Option> reported = Collections.emptyList();

  /** What the last change selected, if none of it had a member. Its member may be joining. */
  private List<Option> unreported = Collections.emptyList();

  /** How many changes in the group's queue have already been dispatched to the listener. */
  private int reportedEarly;

  public CheckedId(
      View layout, Members members, LayoutGroup group, int defaultId, Listener listener) {
    this.layout = layout;
    this.members = members;
    this.group = group;
    this.defaultId = defaultId;
    this.listener = listener;
    members.addListener(new MemberListener());
    watcher =
        new ViewWatcher(layout) {
          @Override
          protected void onGroupChange(Change change) {
            onChange(change);
          }

          @Override
          protected void onRepaint(boolean restored) {
            dispatchNestedChange();
          }
        };
    watcher.watch(group.get());
  }

  /** Returns the id of the member that was selected last, or else the pending id. */
  public int get() {
    Binding latest = latest();
    return latest == null ? pendingId : latest.view.getId();
  }

  /** Returns the member that was selected last, or null. */
  public @Nullable Binding latest() {
    members.sync();
    Section only = group.onlySection();
    Member member = only == null ? null : members.memberFor(only.getLatestSelected());
    if (member == null && group.get().getSelectedCount() > 0) {
      member = lastOf(group.get().getSelected());
    }
    return member == null ? null : member.binding;
  }

  /** Selects the member with an id. If there is none, clears and keeps the id pending. */
  public void set(int id) {
    ViewLifecycles.runForApp(layout, () -> check(id));
  }

  private void check(int id) {
    List<Member> all = members.all();
    for (int i = 0; i < all.size() && id != View.NO_ID; i++) {
      if (all.get(i).binding.view.getId() == id && !all.get(i).option.isRemoved()) {
        all.get(i).option.setSelected(true);
        return;
      }
    }
    int before = get();
    pendingId = id;
    if (!group.clear() && get() != before) {
      dispatch(get());
    }
  }

  /** Runs a change of group, and calls the listener once if that changes the id. */
  public void changeGroup(Runnable changeOfGroup) {
    int before = get();
    watcher.stopWatching();
    reportedEarly = 0;
    try {
      changeOfGroup.run();
    } finally {
      watcher.watch(group.get());
    }
    if (get() != before) {
      dispatch(get());
    }
  }

  private void onChange(Change change) {
    Member added = lastOf(change.getAdded());
    unreported = added == null ? change.getAdded() : Collections.emptyList();
    boolean left =
        !removedOptions.isEmpty() && removedOptions.removeAll(new HashSet<>(change.getRemoved()));
    if (added == null && !left && lastOf(change.getRemoved()) == null) {
      return;
    }
    if (added != null) {
      pendingId = View.NO_ID;
    }
    Member changed = added != null ? added : lastOf(change.getRemoved());
    WindowIndex window = changed == null ? null : changed.binding.window();
    if (window != null) {
      window.notifyAutofill(layout);
    }
    if (reportedEarly > 0) {
      reportedEarly--;
    } else {
      dispatch(added != null ? added.binding.view.getId() : get());
    }
  }

  /** As in a {@code RadioGroup}, a change made inside the listener is dispatched immediately. */
  private void dispatchNestedChange() {
    if (depth > 0
        && depth < MAX_DEPTH
        && !new HashSet<>(reported).equals(new HashSet<>(selected()))) {
      reportedEarly++;
      pendingId = latest() != null ? View.NO_ID : pendingId;
      dispatch(get());
    }
  }

  private void dispatch(int id) {
    reported = selected();
    depth++;
    try {
      listener.onChanged(id);
    } finally {
      depth--;
    }
  }

  private List<Option> selected() {
    Section only = group.onlySection();
    List<Option> selected = new ArrayList<>(1);
    for (Option option : only != null ? only.getSelected() : group.get().getSelected()) {
      if (members.memberFor(option) != null || removedOptions.contains(option)) {
        selected.add(option);
      }
    }
    return selected;
  }

  private @Nullable Member lastOf(List<Option> options) {
    Member member = null;
    for (int i = options.size() - 1; i >= 0 && member == null; i--) {
      member = members.memberFor(options.get(i));
    }
    return member;
  }

  private final class MemberListener implements MemberList.Listener {
    @Override
    public void onJoined(Member member) {
      int id = member.binding.view.getId();
      if (member.origin == Member.Origin.MADE && unreported.contains(member.option)) {
        // Creating the member's option selected a pending answer, such as a restored one.
        pendingId = View.NO_ID;
        dispatch(id);
      }
      if (id == pendingId) {
        member.option.setSelected(true);
        pendingId = View.NO_ID;
      } else if (id == defaultId) {
        defaultId = View.NO_ID;
        member.option.selectByDefault();
      }
    }

    @Override
    public void onLeaving(Member member) {
      if (member.option.isSelected()) {
        removedOptions.add(member.option);
      }
    }
  }
}
