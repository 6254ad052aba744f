package dev.anyselect.view.internal.access;

import android.view.ViewStructure;
import android.view.autofill.AutofillValue;
import androidx.annotation.RequiresApi;
import dev.anyselect.Option;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.ViewTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers the members of a single-choice layout to autofill, as a list in their order. */
public final class LayoutAutofill {
  private LayoutAutofill() {}

  @RequiresApi(26)
  public static @Nullable AutofillValue valueOf(List<Binding> members, @Nullable Binding checked) {
    int index = members.indexOf(checked);
    return index < 0 ? null : AutofillValue.forList(index);
  }

  /** Chooses the member that a value names. A bad value is ignored. */
  @RequiresApi(26)
  public static void fill(List<Binding> members, AutofillValue value) {
    int index = value.isList() ? value.getListValue() : -1;
    Option option = index >= 0 && index < members.size() ? members.get(index).option() : null;
    if (option != null && !option.isSelected() && members.get(index).view.isEnabled()) {
      option.choose();
    }
  }

  @RequiresApi(26)
  public static void describe(List<Binding> members, ViewStructure structure) {
    CharSequence[] labels = new CharSequence[members.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = ViewTree.textOf(members.get(i).view);
    }
    structure.setAutofillOptions(labels);
  }
}
