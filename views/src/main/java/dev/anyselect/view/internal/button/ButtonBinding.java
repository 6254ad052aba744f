package dev.anyselect.view.internal.button;

import static java.util.Objects.requireNonNull;

import android.text.TextUtils;
import android.view.KeyEvent;
import android.view.View;
import android.view.ViewGroup;
import android.widget.Checkable;
import android.widget.CompoundButton;
import android.widget.RadioButton;
import android.widget.TextView;
import androidx.core.view.ViewCompat;
import dev.anyselect.Change;
import dev.anyselect.Option;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.access.KeyNavigation;
import dev.anyselect.view.internal.access.StateEvents;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.ViewLifecycles;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one of the app's own {@link Checkable} views in step with an option, and takes none of its
 * listeners. Such a view changes before the group is asked, so a refusal reverts it.
 */
public final class ButtonBinding extends Binding implements View.OnAttachStateChangeListener {

  /** Stops the recursion when an app's listener keeps undoing {@code setChecked}. */
  private static final int MAX_PAINT_DEPTH = 3;

  /** Receives only the keys that neither the button nor the app has handled. */
  private static final ViewCompat.OnUnhandledKeyEventListenerCompat KEYS =
      (view, event) -> onUnhandledKey(view.getRootView(), event);

  private final Checkable button;
  private final ButtonOverrides overrides;
  private final StateProbes probes;
  private final ClickTracker click;
  private final ButtonNode node;

  /** The state that the view had when it was last read or set. */
  private boolean lastChecked;

  /** How many calls of {@code setChecked} are under way, one inside another. */
  private int paintDepth;

  private boolean paintHeld;

  /** Set while it is bound or unchecked. What its parent then does to siblings is ignored. */
  private boolean ignoringSiblingChanges;

  /** Kept so that the check before each frame allocates nothing. */
  private @Nullable CheckableParent attachedHost;

  private ButtonBinding(View view) {
    super(view);
    button = (Checkable) view;
    overrides = new ButtonOverrides(view);
    probes = new StateProbes(view, this::onStateChanged);
    click = new ClickTracker(view);
    node = new ButtonNode(this, click);
    lastChecked = button.isChecked();
  }

  /** Returns the binding of a checkable view, and makes one if it has none. */
  public static Binding attach(View view) {
    Binding existing = Binding.of(view);
    if (existing != null) {
      return existing;
    }
    ButtonBinding binding = new ButtonBinding(view);
    binding.probes.install();
    binding.node.install(/* everyFrame= */ false);
    view.addOnAttachStateChangeListener(binding);
    if (view.isAttachedToWindow()) {
      binding.onViewAttachedToWindow(view);
    }
    return binding;
  }

  /** Moves focus for a key that a focused button below {@code root} has left unhandled. */
  public static boolean onUnhandledKey(View root, KeyEvent event) {
    return event.getAction() == KeyEvent.ACTION_DOWN
        && Binding.of(root.findFocus()) instanceof ButtonBinding focused
        && KeyNavigation.onKeyDown(focused, event.getKeyCode(), event);
  }

  @Override
  public void bind(@Nullable Option next) {
    if (next != null && option() == null && button.isChecked()) {
      next.selectByDefault();
    }
    setOption(next);
    if (next == null) {
      release();
    } else {
      ignoreSiblingChanges(() -> paint(/* animate= */ false));
    }
  }

  @Override
  protected void paint(boolean animate) {
    Option option = option();
    if (option == null || paintHeld) {
      return;
    }
    if (view instanceof TextView text
        && option.hasLabel()
        && !TextUtils.equals(option.getLabel(), text.getText())) {
      text.setText(option.getLabel());
    }
    node.showRole(option);
    if (showChecked(option.isSelected()) && !animate) {
      view.jumpDrawablesToCurrentState();
    }
    // The app's listener has run, and may have bound the view to something else.
    if (option() == option) {
      overrides.showEnabled(option.isEnabled());
      overrides.showReadOnly(isReadOnly());
    }
  }

  @Override
  protected void onSelectionChange(boolean selected, Change change) {
    if (!(view instanceof CompoundButton)) { // Those send their own event.
      StateEvents.send(this, /* checkedChanged= */ true);
    }
  }

  /** Unbinds and unchecks the button, even in a group that requires a selection. */
  @Override
  public void unbind() {
    setOption(null);
    ignoreSiblingChanges(() -> overrides.setChecked(false));
    if (option() == null) {
      bind(null);
    }
  }

  @Override
  public boolean isSavedByApp() {
    return overrides.isSavedByApp();
  }

  /** Catches changes that the probes missed, so no frame shows a view unlike its option. */
  @Override
  protected void onPreDraw() {
    // Whatever changes a button's state or replaces a probe also invalidates it.
    if (view.isDirty() || button.isChecked() != lastChecked) {
      onStateChanged();
      if (attachedHost != null && !button.isChecked()) {
        attachedHost.sync(view);
      }
      Option option = option();
      if (option != null && option.isSelected() != lastChecked) {
        paint(/* animate= */ false);
      }
    }
    if (node.install(/* everyFrame= */ true)) {
      StateEvents.send(this, /* checkedChanged= */ false);
    }
  }

  @Override
  public void onViewAttachedToWindow(View source) {
    attachedHost = CheckableParent.of(view.getParent());
    onAttached();
    requireNonNull(window()).watch(this, KEYS);
  }

  @Override
  public void onViewDetachedFromWindow(View source) {
    attachedHost = null;
    onDetached();
  }

  /** Ends a click that changed nothing, as on a checked radio button or on a card. */
  void onClickWithoutToggle(boolean byUser) {
    Option option = option();
    boolean togglesItself =
        view instanceof CompoundButton && !(byUser && view instanceof RadioButton);
    if (option != null && view.isEnabled() && !togglesItself) {
      request(option, !option.isSelected(), byUser);
    }
  }

  private void onStateChanged() {
    Option option = option();
    if (option == null) {
      return;
    }
    click.onStateChanged();
    probes.install();
    boolean checked = button.isChecked();
    if (checked == lastChecked) {
      return;
    }
    lastChecked = checked;
    if (paintDepth > 0 ? checked == option.isSelected() : !checked && isSideEffectOfSibling()) {
      return;
    }
    node.install(/* everyFrame= */ false);
    // A click never unchecks a radio button. That is the app's listener at work.
    boolean byUser = click.claimChange() && (checked || !(view instanceof RadioButton));
    ViewLifecycles.runForApp(view, () -> request(option, checked, byUser));
  }

  private void request(Option option, boolean checked, boolean byUser) {
    // A parent is not notified of what a listener does to a button inside setChecked.
    CheckableParent host = checked || paintDepth > 0 ? null : CheckableParent.of(view.getParent());
    if (host != null && host.isAboutToCheck(view, option)) {
      return;
    }
    try {
      syncOwner();
      if (option != option() || option.isRemoved() || checked == option.isSelected()) {
        return;
      } else if (byUser) {
        option.choose();
      } else {
        option.setSelected(checked);
      }
    } finally {
      if (paintDepth < MAX_PAINT_DEPTH) {
        paint(/* animate= */ false);
      }
    }
  }

  /** Lets the layout bind newly added buttons first, without undoing this one's change. */
  void syncOwner() {
    Owner owner = owner();
    if (owner != null) {
      paintHeld = true;
      try {
        owner.sync();
      } finally {
        paintHeld = false;
      }
    }
  }

  /** Returns whether the view was in the other state. */
  private boolean showChecked(boolean checked) {
    CheckableParent host = CheckableParent.of(view.getParent());
    if (host != null && (host.mode().isSingle() ? !checked && button.isChecked() : checked)) {
      showSiblingsFirst(!checked);
    }
    boolean differs = button.isChecked() != checked;
    paintDepth++;
    try {
      if (differs) {
        click.onPainted();
        if (checked) {
          overrides.setChecked(true);
        } else {
          ignoreSiblingChanges(() -> overrides.setChecked(false));
        }
        lastChecked = button.isChecked();
      } else if (host != null && checked) {
        host.sync(view);
      }
    } finally {
      paintDepth--;
    }
    return differs;
  }

  /**
   * A single-choice group swaps with one event only if the new answer is checked first. In any
   * other, the old answers must be unchecked first, or it would report a selection that the rules
   * forbid.
   */
  private void showSiblingsFirst(boolean checked) {
    ViewGroup parent = (ViewGroup) view.getParent();
    for (int i = 0; i < parent.getChildCount(); i++) {
      if (Binding.of(parent.getChildAt(i)) instanceof ButtonBinding sibling && !sibling.paintHeld) {
        Option option = sibling.option();
        if (option != null && option.isSelected() == checked && (checked || sibling.lastChecked)) {
          sibling.showChecked(checked);
        }
      }
    }
  }

  private void ignoreSiblingChanges(Runnable painting) {
    boolean was = ignoringSiblingChanges;
    ignoringSiblingChanges = true;
    try {
      painting.run();
    } finally {
      ignoringSiblingChanges = was;
    }
  }

  /** Whether its parent has unchecked the button because of a sibling. It is updated later. */
  private boolean isSideEffectOfSibling() {
    if (view.getParent() instanceof ViewGroup parent && CheckableParent.of(parent) != null) {
      for (int i = 0; i < parent.getChildCount(); i++) {
        if (Binding.of(parent.getChildAt(i)) instanceof ButtonBinding other
            && other.ignoringSiblingChanges) {
          return true;
        }
      }
    }
    return false;
  }

  private void release() {
    onViewDetachedFromWindow(view);
    view.removeOnAttachStateChangeListener(this);
    view.setTag(R.id.anyselect_binding, null);
    probes.remove();
    node.remove();
    overrides.restore();
  }
}
