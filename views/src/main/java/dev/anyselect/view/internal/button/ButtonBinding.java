package dev.anyselect.view.internal.button;

import android.text.TextUtils;
import android.view.KeyEvent;
import android.view.View;
import android.view.ViewGroup;
import android.view.ViewTreeObserver;
import android.widget.Checkable;
import android.widget.CompoundButton;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import android.widget.TextView;
import androidx.core.view.ViewCompat;
import dev.anyselect.Option;
import dev.anyselect.Refusal;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.access.KeyNavigation;
import dev.anyselect.view.internal.access.RefusalNotice;
import dev.anyselect.view.internal.access.StateEvents;
import dev.anyselect.view.internal.binding.Binding;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one of the app's own {@link Checkable} views in step with an option, and takes none of its
 * listeners. Such a view changes first and is heard afterwards, so a refusal puts it back.
 */
public final class ButtonBinding extends Binding
    implements View.OnAttachStateChangeListener, ViewTreeObserver.OnPreDrawListener {

  /** Ends a fight between a rule and a listener that keeps undoing what is painted. */
  private static final int MAX_PAINT_DEPTH = 3;

  /** Hears only the keys that the button and the app have passed over. */
  private static final ViewCompat.OnUnhandledKeyEventListenerCompat KEYS =
      (view, event) -> onUnhandledKey(view.getRootView(), event);

  private final Checkable button;
  private final ButtonOverrides overrides;
  private final StateProbes probes;
  private final ClickTracker click;
  private final ButtonNode node;

  /** The state that the view had when it was last heard or painted. */
  private boolean lastChecked;

  /** How many calls of {@code setChecked} are under way, one inside another. */
  private int paintDepth;

  private boolean paintHeld;

  /**
   * Whether it is being bound or unchecked, so that what its group does to siblings is no answer.
   */
  private boolean disturbing;

  private @Nullable ViewTreeObserver frames;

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
    binding.probes.plant();
    binding.node.install();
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
    RefusalNotice.withdraw(view);
    if (next == null) {
      release();
    } else {
      disturb(() -> paint(/* animate= */ false));
    }
  }

  @Override
  protected void paint(boolean animate) {
    Option option = option();
    if (option == null || paintHeld) {
      return;
    }
    if (view instanceof TextView text
        && option.getLabel() != null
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
  protected void onRefusal(Refusal refusal) {
    RefusalNotice.give(this, refusal);
  }

  /** Catches what no probe heard, so that no frame shows a view that disagrees with its option. */
  @Override
  public boolean onPreDraw() {
    onStateChanged();
    overrides.correctRadioGroup();
    Option option = option();
    if (option != null && option.isSelected() != lastChecked) {
      paint(/* animate= */ false);
    }
    if (node.install()) {
      StateEvents.send(this, /* checkedChanged= */ false);
    }
    return true;
  }

  @Override
  public void onViewAttachedToWindow(View source) {
    if (frames == null) {
      frames = view.getViewTreeObserver();
      frames.addOnPreDrawListener(this);
    }
    onAttached();
    watchKeys();
  }

  @Override
  public void onViewDetachedFromWindow(View source) {
    if (frames != null && frames.isAlive()) {
      frames.removeOnPreDrawListener(this);
    }
    frames = null;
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
    probes.plant();
    boolean checked = button.isChecked();
    if (checked == lastChecked) {
      return;
    }
    lastChecked = checked;
    if (paintDepth > 0 ? checked == option.isSelected() : !checked && isDisturbed()) {
      return;
    }
    if (node.install()) {
      click.onDelegateMissed();
    }
    // A click never unchecks a radio button. That is the app's listener at work.
    boolean byUser = click.claimChange() && (checked || !(view instanceof RadioButton));
    request(option, checked, byUser);
  }

  private void request(Option option, boolean checked, boolean byUser) {
    // A group does not hear what a listener does to a button that is being painted.
    MaterialGroup host = checked || paintDepth > 0 ? null : MaterialViews.groupOf(view);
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

  /** Other buttons may have joined unseen. They go first, and must not undo this one's change. */
  private void syncOwner() {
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
    MaterialGroup host = MaterialViews.groupOf(view);
    if (host != null && (host.isSingle() ? !checked && button.isChecked() : checked)) {
      showSiblingsFirst(!checked);
    }
    boolean differs = button.isChecked() != checked;
    paintDepth++;
    try {
      if (differs) {
        click.onPainted();
        RefusalNotice.withdraw(view);
        if (checked) {
          overrides.setChecked(true, host);
        } else {
          disturb(() -> overrides.setChecked(false, host));
        }
        lastChecked = button.isChecked();
      } else if (host != null && checked) {
        host.acknowledge(view);
      }
    } finally {
      paintDepth--;
    }
    return differs;
  }

  /**
   * A single-choice group swaps with one event only if it hears of the new answer first. Any other
   * must hear first of what has gone, or it would report a selection that the rules forbid.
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

  private void disturb(Runnable painting) {
    boolean was = disturbing;
    disturbing = true;
    try {
      painting.run();
    } finally {
      disturbing = was;
    }
  }

  /**
   * Whether the button's group has unchecked it on a sibling's account. It is painted again later.
   */
  private boolean isDisturbed() {
    if (view.getParent() instanceof ViewGroup parent
        && (parent instanceof RadioGroup || MaterialViews.isGroup(parent))) {
      for (int i = 0; i < parent.getChildCount(); i++) {
        if (Binding.of(parent.getChildAt(i)) instanceof ButtonBinding other && other.disturbing) {
          return true;
        }
      }
    }
    return false;
  }

  private void watchKeys() {
    View root = view.getRootView();
    if (root.getTag(R.id.anyselect_keys) == null) {
      root.setTag(R.id.anyselect_keys, true);
      ViewCompat.addOnUnhandledKeyEventListener(root, KEYS);
    }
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
