package dev.anyselect.view.internal.members;

import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import android.view.View;
import dev.anyselect.ChoiceMode;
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
 * Saves a layout's group, and restores each answer to the member that had it. A key that was
 * derived from a label or a position may have changed by then, so saved keys are mapped to current
 * ones.
 *
 * <p>A restore lasts until a message posted to the layout runs, which requires it to be attached.
 * Until then, a member that is added checked counts only as a default. After that, this applies
 * only to a member that is in the saved state and is added late.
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

  /** The restored state, while some of the members that it lists have not been added yet. */
  private @Nullable Bundle pendingState;

  private boolean restoring;

  /** True from a restore of the layout's own group until the user next changes the selection. */
  private boolean untouched;

  private final SelectorGroup.OnChangeListener touches =
      change -> untouched &= !change.isFromUser();

  public LayoutState(View layout, Members members, LayoutGroup group) {
    this.layout = layout;
    this.members = members;
    this.group = group;
    members.addListener(new LateMembers());
  }

  /** Returns what distinguishes this layout from others with the same id, or with none. */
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
    // Save a group that the app supplied only if the app opts in by giving the layout an id.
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
        && (group.isOwn() || !GroupBundles.resumeIfLive(layout.getContext(), group.get(), state))) {
      pendingState = bound.size() < successors.length ? state : null;
      List<Option> defaults = group.get().getSelected();
      layout.post(() -> showDefaultsWhileWaiting(defaults));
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
   * Copies restored answers to the group passed to {@code setGroup}, unless the user has changed
   * the selection since the restore.
   */
  public void copyRestoredTo(SelectorGroup next) {
    if (group.isOwn() && untouched) {
      GroupBundles.restoreUnlessLive(
          layout.getContext(), next, GroupBundles.save(layout.getContext(), group.get()));
    }
  }

  /**
   * A Material group that requires a selection is never empty, so it shows its default until the
   * saved chip is added. The saved key stays first, and so wins if that happens.
   */
  private void showDefaultsWhileWaiting(List<Option> defaults) {
    for (Option option : defaults) {
      Section section = option.getSection();
      List<String> keys = new ArrayList<>(section.getSelectedKeys());
      boolean isWaiting = section.getSelectedCount() == 0 && !keys.isEmpty();
      if (isWaiting
          && group.isHosted()
          && !option.isRemoved()
          && section.getMode().equals(ChoiceMode.single())) {
        keys.add(option.getKey());
        section.setSelectedKeys(keys);
      }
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

  /** Returns the members that the layout has bound, as opposed to those that the app has. */
  private List<Member> bound() {
    List<Member> bound = new ArrayList<>();
    for (Member member : members.all()) {
      if (member.origin != Member.Origin.APP_BOUND) {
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

  /** Remaps the keys of pending answers once the layout has as many members as were saved. */
  private final class LateMembers implements MemberList.Listener {
    @Override
    public void onJoined(Member member) {
      if (pendingState != null
          && members.size() >= requireNonNull(pendingState.getStringArray(KEYS)).length) {
        Bundle state = pendingState;
        // Post this, because the app may be in a batch, or about to set the new view's text and id.
        layout.post(
            () -> {
              if (state.equals(pendingState)) {
                pendingState = null;
                renaming(state, bound()).applyToPending(group.get());
              }
            });
      }
    }

    @Override
    public boolean overrides(Member member) {
      if (restoring || pendingState == null) {
        return restoring;
      }
      List<Identity> added = identities(Collections.singletonList(member));
      for (int successor : Matching.ofMembers(savedMembers(pendingState), added)) {
        if (successor >= 0) {
          return true;
        }
      }
      return false;
    }

    /** The app is rebuilding its buttons. End the restore, unless answers are still pending. */
    @Override
    public void onLeaving(Member member) {
      Section section = member.option.getSection();
      if ((restoring || pendingState != null)
          && section.getSelectedKeys().size() == section.getSelectedCount()) {
        restoring = false;
        pendingState = null;
      }
    }
  }
}
