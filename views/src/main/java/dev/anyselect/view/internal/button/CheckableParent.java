package dev.anyselect.view.internal.button;

import android.view.View;
import android.view.ViewGroup;
import android.widget.Checkable;
import android.widget.RadioGroup;
import com.google.android.material.button.MaterialButtonToggleGroup;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.view.internal.binding.Binding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parent that also checks and unchecks its buttons: a {@code RadioGroup}, a {@code ChipGroup} or
 * a {@code MaterialButtonToggleGroup}. It is notified of a change after the button's binding is.
 */
public interface CheckableParent {
  /** Wraps {@code parent} if it is such a group, and otherwise returns null. */
  static @Nullable CheckableParent of(@Nullable Object parent) {
    if (parent instanceof RadioGroup radios) {
      return new Radios(radios);
    }
    return parent instanceof ViewGroup group && MaterialViews.isGroup(group)
        ? new Material(group)
        : null;
  }

  /** Returns the mode that matches the group's behaviour. */
  ChoiceMode mode();

  /** Checks or unchecks a button, even if the group requires a selection. */
  void setChecked(View button, boolean checked);

  /** Updates the group's checked id to match the button's current state. */
  void sync(View button);

  /** Whether the group is unchecking a button only to check it again, or to check another. */
  boolean isAboutToCheck(View button, Option option);

  /** Wraps a {@code RadioGroup}. */
  final class Radios implements CheckableParent {
    private final RadioGroup group;

    Radios(RadioGroup group) {
      this.group = group;
    }

    @Override
    public ChoiceMode mode() {
      return ChoiceMode.single();
    }

    @Override
    public void setChecked(View button, boolean checked) {
      sync(button);
      ((Checkable) button).setChecked(checked);
    }

    /**
     * {@code RadioGroup} records any button that changes as its checked id, even an unchecked one.
     * It would then uncheck that button the next time that it is checked.
     */
    @Override
    public void sync(View button) {
      if (group.getCheckedRadioButtonId() == button.getId()
          && button.getId() != View.NO_ID
          && !((Checkable) button).isChecked()) {
        group.clearCheck();
      }
    }

    @Override
    public boolean isAboutToCheck(View button, Option option) {
      return false; // RadioGroup updates its id only after unchecking the old button.
    }
  }

  /** Material's two groups, which behave alike but share no type. */
  final class Material implements CheckableParent {
    private final ViewGroup group;

    Material(ViewGroup group) {
      this.group = group;
    }

    @Override
    public ChoiceMode mode() {
      boolean single =
          group instanceof ChipGroup chips
              ? chips.isSingleSelection()
              : toggles().isSingleSelection();
      if (!single) {
        return ChoiceMode.multiple();
      }
      return isRequired() ? ChoiceMode.single() : ChoiceMode.singleOrNone();
    }

    @Override
    public void setChecked(View button, boolean checked) {
      boolean required = !checked && isRequired();
      if (required) {
        setRequired(false);
      }
      try {
        ((Checkable) button).setChecked(checked);
      } finally {
        if (required) {
          setRequired(true);
        }
      }
    }

    /** Notifies the group of a checked button early, so that listeners read its new state. */
    @Override
    public void sync(View button) {
      int id = button.getId();
      int sharers = 0;
      for (int i = 0; ((Checkable) button).isChecked() && i < group.getChildCount(); i++) {
        sharers += group.getChildAt(i).getId() == id ? 1 : 0;
      }
      if (sharers == 1 && group instanceof ChipGroup chips) {
        chips.check(id);
      } else if (sharers == 1) {
        toggles().check(id);
      }
    }

    @Override
    public boolean isAboutToCheck(View button, Option option) {
      List<Integer> ids =
          group instanceof ChipGroup chips
              ? chips.getCheckedChipIds()
              : toggles().getCheckedButtonIds();
      if (ids.size() != 1) {
        return false;
      } else if (ids.get(0) == button.getId()) {
        return isRequired();
      }
      View checked = group.findViewById(ids.get(0));
      Binding next = Binding.of(checked);
      Option successor = next == null ? null : next.option();
      if (successor == null) {
        // A button that was added checked and is not bound yet counts only as a default.
        return mode().isSingle() && checked != null && !checked.isLaidOut();
      }
      return mode().isSingle()
          && !successor.isSelected()
          && successor.getSection() == option.getSection()
          && option.getSection().getMode().isSingle();
    }

    private boolean isRequired() {
      return group instanceof ChipGroup chips
          ? chips.isSelectionRequired()
          : toggles().isSelectionRequired();
    }

    private void setRequired(boolean required) {
      if (group instanceof ChipGroup chips) {
        chips.setSelectionRequired(required);
      } else {
        toggles().setSelectionRequired(required);
      }
    }

    private MaterialButtonToggleGroup toggles() {
      return (MaterialButtonToggleGroup) group;
    }
  }
}
