package dev.anyselect.view.internal.members;

import android.os.Bundle;
import android.os.Parcelable;
import android.util.SparseArray;
import android.view.View;
import android.widget.CompoundButton;
import dev.anyselect.Option;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Saves the instance state of plain buttons, such as a checkbox's indeterminate state. It is keyed
 * by the member's index in the layout's saved state, because ids may be shared or generated.
 */
final class MemberStates {
  private MemberStates() {}

  static SparseArray<Bundle> save(List<Member> members) {
    SparseArray<Bundle> states = new SparseArray<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      if (member.binding.view instanceof CompoundButton button && member.binding.isSavedByApp()) {
        SparseArray<Parcelable> own = new SparseArray<>(1);
        button.saveHierarchyState(own);
        Bundle state = new Bundle();
        state.putParcelable(tagOf(button), own.get(button.getId()));
        states.put(i, state);
      }
    }
    return states;
  }

  /** Call this after the answers are restored. It skips a button whose checked state differs. */
  @SuppressWarnings("deprecation") // The typed getter needs API 33, and is faulty there.
  static void restore(
      @Nullable SparseArray<Bundle> states, int[] successors, List<Member> members) {
    for (int i = 0; states != null && i < successors.length; i++) {
      View view = successors[i] < 0 ? null : members.get(successors[i]).binding.view;
      if (view instanceof CompoundButton button && states.get(i) != null) {
        SparseArray<Parcelable> own = new SparseArray<>(1);
        states.get(i).setClassLoader(button.getClass().getClassLoader());
        own.put(button.getId(), states.get(i).getParcelable(tagOf(button)));
        button.restoreHierarchyState(own);
      }
    }
  }

  /** Returns the selected options of members with saving disabled, which a restore must keep. */
  static List<Option> selectedWithoutSaving(List<Member> members) {
    List<Option> options = new ArrayList<>();
    for (Member member : members) {
      if (member.option.isSelected() && !member.binding.isSavedByApp()) {
        options.add(member.option);
      }
    }
    return options;
  }

  private static String tagOf(CompoundButton button) {
    return button.getClass().getName() + button.isChecked();
  }
}
