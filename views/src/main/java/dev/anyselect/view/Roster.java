package dev.anyselect.view;

import android.content.Context;
import android.os.Build;
import android.view.View;
import android.view.accessibility.AccessibilityManager;
import android.view.autofill.AutofillManager;
import android.widget.CheckBox;
import android.widget.CompoundButton;
import android.widget.RadioButton;
import dev.anyselect.Section;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The bound views of one window, by section. It lets views that share no parent find each other. It
 * hangs off the window's root view, and goes when that does.
 */
final class Roster {
  private final View root;
  private final Map<Section, Peers> sections = new HashMap<>();
  private final @Nullable AccessibilityManager accessibility;
  private final @Nullable Object autofill;
  private final @Nullable CharSequence[] stateWords = new CharSequence[4];

  /** Takes a view's context, as the root's may not lead to the activity that autofill serves. */
  private Roster(View root, Context context) {
    this.root = root;
    accessibility = context.getSystemService(AccessibilityManager.class);
    autofill = Build.VERSION.SDK_INT >= 26 ? context.getSystemService(AutofillManager.class) : null;
  }

  static Roster of(View attached) {
    View root = attached.getRootView();
    Roster roster = (Roster) root.getTag(R.id.anyselect_roster);
    if (roster == null) {
      roster = new Roster(root, attached.getContext());
      root.setTag(R.id.anyselect_roster, roster);
    }
    return roster;
  }

  Peers join(Section section, Binding binding) {
    Peers peers = sections.get(section);
    if (peers == null) {
      peers = new Peers(section, root);
      sections.put(section, peers);
    }
    peers.add(binding);
    return peers;
  }

  void leave(Peers peers, Binding binding) {
    peers.remove(binding);
    if (peers.all().isEmpty()) {
      sections.remove(peers.section);
    }
  }

  boolean isAccessibilityOn() {
    return accessibility != null && accessibility.isEnabled();
  }

  void notifyAutofill(View view) {
    if (Build.VERSION.SDK_INT >= 26 && autofill != null) {
      ((AutofillManager) autofill).notifyValueChanged(view);
    }
  }

  /** Returns what the platform's own buttons say of a state, in the user's language. */
  @Nullable CharSequence stateWord(boolean single, boolean checked) {
    int index = (single ? 2 : 0) + (checked ? 1 : 0);
    if (Build.VERSION.SDK_INT >= 30 && stateWords[index] == null) {
      Context context = root.getContext();
      CompoundButton model =
          single ? new RadioButton(context, null, 0) : new CheckBox(context, null, 0);
      model.setChecked(checked);
      stateWords[index] = model.getStateDescription();
    }
    return stateWords[index];
  }
}
