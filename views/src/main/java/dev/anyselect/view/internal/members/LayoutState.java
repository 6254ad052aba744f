package dev.anyselect.view.internal.members;

import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import android.view.View;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.state.GroupBundles;
import dev.anyselect.view.internal.state.Identity;
import dev.anyselect.view.internal.state.Matching;
import dev.anyselect.view.internal.state.Renaming;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Saves a layout's group, and gives each answer back to the member that had it. A key that came
 * from a label or a place may be another one by then, so the answers are renamed on the way in.
 *
 * <p>A restore ends with the next turn of the main thread on which the layout is attached. Until
 * then, a member that joins checked is only a default. After it, that holds only for a member that
 * was saved and has come late.
 */
public final class LayoutState {
  private static final String MEMBERS = "members";
  private static final String SECTIONS = "sections";
  private static final String KEYS = "keys";
  private static final String BUTTONS = "buttons";
  private static final String WANTED = "wanted";

  private final View layout;
  private final Members members;
  private final LayoutGroup group;

  /** What was restored, while some of the members that it lists have yet to join. */
  private @Nullable Bundle awaited;

  private boolean restoring;

  /** True from a restore of the layout's own group until the user next chooses. */
  private boolean untouched;

  private final SelectorGroup.OnChangeListener touches =
      change -> untouched &= !change.isFromUser();

  public LayoutState(View layout, Members members, LayoutGroup group) {
    this.layout = layout;
    this.members = members;
    this.group = group;
    members.addListener(new LateMembers());
  }

  /** Returns what tells this layout from others with the same id, or with none. */
  public Identity identity() {
    return Identity.ofContainer(layout, identities(bound()));
  }

  public Bundle save() {
    List<Member> bound = bound();
    String[] sections = new String[bound.size()];
    String[] keys = new String[bound.size()];
    boolean[] wanted = new boolean[bound.size()];
    for (int i = 0; i < keys.length; i++) {
      Option option = bound.get(i).option;
      wanted[i] = bound.get(i).binding.isSavedByApp();
      sections[i] = option.isSelected() ? option.getSection().getName() : null;
      keys[i] = option.isSelected() ? option.getKey() : null;
    }
    // The app's group is the app's to save, unless it asks with an id.
    boolean ours = group.isOwn() || layout.getId() != View.NO_ID;
    Bundle state = ours ? GroupBundles.save(layout.getContext(), group.get()) : new Bundle();
    state.putSparseParcelableArray(BUTTONS, MemberStates.save(bound));
    state.putIntArray(MEMBERS, Identity.pack(identities(bound)));
    state.putStringArray(SECTIONS, sections);
    state.putStringArray(KEYS, keys);
    state.putBooleanArray(WANTED, wanted);
    return state;
  }

  @SuppressWarnings("deprecation") // The typed getter needs API 33, and is faulty there.
  public void restore(Bundle state) {
    List<Member> bound = bound();
    if (!state.containsKey(MEMBERS)) {
      return;
    }
    int[] successors = Matching.ofMembers(savedMembers(state), identities(bound));
    restoring = true;
    layout.post(() -> restoring = false);
    if (GroupBundles.holdsAnswers(state)
        && (group.isOwn() || !GroupBundles.isLive(group.get(), state))) {
      awaited = bound.size() < successors.length ? state : null;
      List<Option> unsaved = MemberStates.selectedWithoutSaving(bound);
      GroupBundles.restore(layout.getContext(), group.get(), state, renaming(state, bound));
      for (Option option : unsaved) {
        if (!option.getSection().getMode().isSingle()
            || option.getSection().getSelectedCount() == 0) {
          option.setSelected(true);
        }
      }
      if (group.isOwn()) {
        untouched = true;
        group.get().addListener(touches);
      }
    }
    MemberStates.restore(state.getSparseParcelableArray(BUTTONS), successors, bound);
  }

  /**
   * Hands restored answers on to the group that the app now supplies, unless the user has chosen
   * since.
   */
  public void handOver(SelectorGroup next) {
    if (group.isOwn() && untouched) {
      GroupBundles.restoreUnlessLive(
          layout.getContext(), next, GroupBundles.save(layout.getContext(), group.get()));
    }
  }

  private Renaming renaming(Bundle state, List<Member> bound) {
    String[] sections = requireNonNull(state.getStringArray(SECTIONS));
    String[] keys = requireNonNull(state.getStringArray(KEYS));
    int[] successors = Matching.ofMembers(savedMembers(state), identities(bound));
    boolean[] wanted = state.getBooleanArray(WANTED);
    Renaming renaming = new Renaming();
    for (int i = 0; i < successors.length; i++) {
      if (sections[i] != null && wanted != null && !wanted[i]) {
        renaming.put(sections[i], null, keys[i]); // No view has this answer now, so it is dropped.
      } else if (successors[i] >= 0) {
        Option option = bound.get(successors[i]).option;
        renaming.put(option.getSection().getName(), keys[i], option.getKey());
      }
    }
    return renaming;
  }

  private static List<Identity> savedMembers(Bundle state) {
    return Identity.unpack(requireNonNull(state.getIntArray(MEMBERS)));
  }

  /** Returns the members that the layout has bound. The keys of guests are the app's. */
  private List<Member> bound() {
    List<Member> bound = new ArrayList<>();
    for (Member member : members.all()) {
      if (member.origin != Member.Origin.GUEST) {
        bound.add(member);
      }
    }
    return bound;
  }

  private static List<Identity> identities(List<Member> members) {
    List<Identity> identities = new ArrayList<>();
    for (Member member : members) {
      View view = member.binding.view;
      identities.add(
          Identity.ofMember(
              view,
              member.option.getSection().getName(),
              MemberKeys.nameOf(view),
              ViewTree.textOf(view),
              view.getId() == member.givenId));
    }
    return identities;
  }

  /** Renames the waiting answers once as many members have joined as there were. */
  private final class LateMembers implements MemberList.Listener {
    @Override
    public void onJoined(Member member) {
      if (awaited != null
          && members.size() >= requireNonNull(awaited.getStringArray(KEYS)).length) {
        Bundle state = awaited;
        // Posted, as the app may be in a batch, or about to set the newcomer's text and id.
        layout.post(
            () -> {
              if (state.equals(awaited)) {
                awaited = null;
                renaming(state, bound()).applyToWaiting(group.get());
              }
            });
      }
    }

    @Override
    public boolean overrides(Member member) {
      if (restoring || awaited == null) {
        return restoring;
      }
      List<Identity> newcomer = identities(Collections.singletonList(member));
      for (int successor : Matching.ofMembers(savedMembers(awaited), newcomer)) {
        if (successor >= 0) {
          return true;
        }
      }
      return false;
    }

    /** The app is building its buttons anew. Unless answers still wait, it has the last word. */
    @Override
    public void onLeaving(Member member) {
      Section section = member.option.getSection();
      if ((restoring || awaited != null)
          && section.getSelectedKeys().size() == section.getSelectedCount()) {
        restoring = false;
        awaited = null;
      }
    }
  }
}
