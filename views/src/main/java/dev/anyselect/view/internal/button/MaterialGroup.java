package dev.anyselect.view.internal.button;

import android.view.View;
import android.view.ViewGroup;
import android.view.ViewParent;
import com.google.android.material.button.MaterialButtonToggleGroup;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.view.internal.binding.Binding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Material container that chooses among its own buttons. It hears of a change only after the
 * button's binding has, and applies its own limits then.
 */
public abstract class MaterialGroup {
  final ViewGroup parent;

  private MaterialGroup(ViewGroup parent) {
    this.parent = parent;
  }

  static @Nullable MaterialGroup of(@Nullable ViewParent parent) {
    if (parent instanceof ChipGroup chips) {
      return new Chips(chips);
    }
    return parent instanceof MaterialButtonToggleGroup toggles ? new Toggles(toggles) : null;
  }

  /** Returns the mode that does what the group does. */
  public final ChoiceMode mode() {
    if (!isSingle()) {
      return ChoiceMode.multiple();
    }
    return isRequired() ? ChoiceMode.single() : ChoiceMode.singleOrNone();
  }

  /**
   * Whether an unchecked button is only a step on the way. The group is about to check it again, as
   * the last one that it requires, or to check another option of the same single section.
   */
  final boolean isAboutToCheck(View button, Option option) {
    List<Integer> ids = checkedIds();
    if (ids.size() != 1) {
      return false;
    } else if (ids.get(0) == button.getId()) {
      return isRequired();
    }
    Binding next = Binding.of(parent.findViewById(ids.get(0)));
    Option successor = next == null ? null : next.option();
    return isSingle()
        && successor != null
        && !successor.isSelected()
        && successor.getSection() == option.getSection()
        && option.getSection().getMode().isSingle();
  }

  /** Has the group take in now that a button is checked, so that our listeners find it finished. */
  final void acknowledge(View button) {
    int sharers = 0;
    for (int i = 0; i < parent.getChildCount(); i++) {
      sharers += parent.getChildAt(i).getId() == button.getId() ? 1 : 0;
    }
    if (sharers == 1) {
      check(button.getId());
    }
  }

  abstract boolean isSingle();

  abstract boolean isRequired();

  abstract void setRequired(boolean required);

  abstract List<Integer> checkedIds();

  abstract void check(int id);

  private static final class Chips extends MaterialGroup {
    private final ChipGroup group;

    Chips(ChipGroup group) {
      super(group);
      this.group = group;
    }

    @Override
    boolean isSingle() {
      return group.isSingleSelection();
    }

    @Override
    boolean isRequired() {
      return group.isSelectionRequired();
    }

    @Override
    void setRequired(boolean required) {
      group.setSelectionRequired(required);
    }

    @Override
    List<Integer> checkedIds() {
      return group.getCheckedChipIds();
    }

    @Override
    void check(int id) {
      group.check(id);
    }
  }

  private static final class Toggles extends MaterialGroup {
    private final MaterialButtonToggleGroup group;

    Toggles(MaterialButtonToggleGroup group) {
      super(group);
      this.group = group;
    }

    @Override
    boolean isSingle() {
      return group.isSingleSelection();
    }

    @Override
    boolean isRequired() {
      return group.isSelectionRequired();
    }

    @Override
    void setRequired(boolean required) {
      group.setSelectionRequired(required);
    }

    @Override
    List<Integer> checkedIds() {
      return group.getCheckedButtonIds();
    }

    @Override
    void check(int id) {
      group.check(id);
    }
  }
}
