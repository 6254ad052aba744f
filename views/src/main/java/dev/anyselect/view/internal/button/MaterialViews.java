package dev.anyselect.view.internal.button;

import android.view.View;
import com.google.android.material.button.MaterialButton;
import com.google.android.material.button.MaterialButtonToggleGroup;
import com.google.android.material.card.MaterialCardView;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import org.jspecify.annotations.Nullable;

/**
 * What a binding must know of Material's widgets. The library does not depend on Material, so
 * nothing names one of its classes before {@link #PRESENT} has been checked. A version before 1.2.0
 * counts as absent, and its widgets as plain views.
 */
public final class MaterialViews {
  private static final boolean PRESENT = isPresent();

  private MaterialViews() {}

  static boolean isGroup(View view) {
    return PRESENT && (view instanceof ChipGroup || view instanceof MaterialButtonToggleGroup);
  }

  static boolean isChip(View view) {
    return PRESENT && view instanceof Chip;
  }

  static boolean isCard(View view) {
    return PRESENT && view instanceof MaterialCardView;
  }

  static boolean isCheckableChip(View view) {
    return isChip(view) && ((Chip) view).isCheckable();
  }

  /** A card ignores {@code setChecked} while it is disabled, as does an older Material's button. */
  static boolean ignoresCheckWhileDisabled(View view) {
    return PRESENT && (view instanceof MaterialCardView || view instanceof MaterialButton);
  }

  static boolean overwritesNode(View view) {
    return PRESENT && (view instanceof Chip || view instanceof MaterialButton);
  }

  /** These ignore {@code setChecked} until they are made checkable. */
  static void makeCheckable(View view) {
    if (PRESENT && view instanceof MaterialCardView card) {
      card.setCheckable(true);
    } else if (isChip(view)) {
      ((Chip) view).setCheckable(true);
    } else if (PRESENT && view instanceof MaterialButton button) {
      button.setCheckable(true);
    }
  }

  static void setChipRole(View view, @Nullable String className) {
    try {
      if (isChip(view)) {
        ((Chip) view).setAccessibilityClassName(className);
      }
    } catch (NoSuchMethodError e) {
      // An older Material. Its chips get their role from the node provider alone.
    }
  }

  private static boolean isPresent() {
    try {
      MaterialButtonToggleGroup.class.getMethod("isSelectionRequired");
      return true;
    } catch (NoSuchMethodException | LinkageError e) {
      return false;
    }
  }
}
