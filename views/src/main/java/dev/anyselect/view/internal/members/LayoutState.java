package dev.anyselect.view.internal.members;

import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import android.view.View;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.state.GroupState;
import dev.anyselect.view.internal.state.Identity;
import dev.anyselect.view.internal.state.Matching;
import dev.anyselect.view.internal.state.Renaming;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Saves a layout's group, and gives each answer back to the member that had it. A key that came
 * from a label or a place may be another one by then, so the answers are renamed on the way in.
 */
public final class LayoutState {
  private static final String MEMBERS = "members";
  private static final String SECTIONS = "sections";
  private static final String KEYS = "keys";

  private final View layout;
  private final Members members;
  private final LayoutGroup group;

  /** What was restored, while some of the members that it lists have yet to join. */
  private @Nullable Bundle awaited;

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
    if (!group.isOwn() && layout.getId() == View.NO_ID) {
      return new Bundle(); // The app's group is the app's to save, unless it asks with an id.
    }
    String[] sections = new String[bound.size()];
    String[] keys = new String[bound.size()];
    for (int i = 0; i < keys.length; i++) {
      Option option = bound.get(i).option;
      sections[i] = option.isSelected() ? option.getSection().getName() : null;
      keys[i] = option.isSelected() ? option.getKey() : null;
    }
    Bundle state = GroupState.save(layout.getContext(), group.get());
    state.putIntArray(MEMBERS, Identity.pack(identities(bound)));
    state.putStringArray(SECTIONS, sections);
    state.putStringArray(KEYS, keys);
    return state;
  }

  public void restore(Bundle state) {
    List<Member> bound = bound();
    if (!GroupState.holdsAnswers(state)) {
      return;
    }
    group.setFreshlyRestored(true);
    if (group.isOwn() || !GroupState.isLive(group.get(), state)) {
      awaited = bound.size() < savedMembers(state).size() ? state : null;
      GroupState.restore(layout.getContext(), group.get(), state, renaming(state, bound));
    }
  }

  /** Hands answers that were restored a moment ago on to the group that the app now supplies. */
  public void handOver(SelectorGroup next) {
    if (group.isOwn() && group.isFreshlyRestored()) {
      GroupState.restoreUnlessLive(
          layout.getContext(), next, GroupState.save(layout.getContext(), group.get()));
    }
  }

  private Renaming renaming(Bundle state, List<Member> bound) {
    String[] sections = requireNonNull(state.getStringArray(SECTIONS));
    String[] keys = requireNonNull(state.getStringArray(KEYS));
    int[] successors = Matching.ofMembers(savedMembers(state), identities(bound));
    Renaming renaming = new Renaming();
    for (int i = 0; i < successors.length; i++) {
      if (successors[i] >= 0) {
        Option option = bound.get(successors[i]).option;
        renaming.put(
            option.getSection().getName(), sections[i] == null ? null : keys[i], option.getKey());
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
        awaited = null;
        // Posted, as the app may be in a batch, or about to set the newcomer's text and id.
        layout.post(
            () -> {
              if (group.isFreshlyRestored()) {
                renaming(state, bound()).applyToWaiting(group.get());
              }
            });
      }
    }

    /**
     * The app is building its buttons anew, and unless answers still wait, it has the last word.
     */
    @Override
    public void onLeaving(Member member) {
      Section section = member.option.getSection();
      if (group.isFreshlyRestored()
          && section.getSelectedKeys().size() == section.getSelectedCount()) {
        group.setFreshlyRestored(false);
      }
    }
  }
}
