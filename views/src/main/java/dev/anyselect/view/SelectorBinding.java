package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.view.View;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import dev.anyselect.Change;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Subset;
import dev.anyselect.view.internal.access.OptionNode;
import dev.anyselect.view.internal.access.RowOpening;
import dev.anyselect.view.internal.access.StateEvents;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.ViewLifecycles;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.binding.WindowIndex;
import dev.anyselect.view.internal.state.Identity;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link Selector} in step with its option or subset. */
final class SelectorBinding extends Binding {
  private static final int CHECKED = 1;
  private static final int PARTIAL = 2;
  private static final int UNAVAILABLE = 4;
  private static final int SINGLE = 8;
  private static final int READ_ONLY = 16;

  final EffectRunner effects;
  final List<Selector.OnCheckedChangeListener> listeners = new CopyOnWriteArrayList<>();
  boolean followsFocus;
  int clicks;

  private final Selector selector;
  private @Nullable Subset subset;

  /** What an unbound selector shows, so that it behaves as a bound one does. Made when needed. */
  private @Nullable Option own;

  /** The flags last shown, to detect what has changed. */
  private int painted;

  /** False until the first paint, which waits so that a subclass's constructor can finish. */
  private boolean started;

  private boolean reportedChecked;
  private boolean keepsLook;

  /** Whether the app has disabled the view. A subset has no enabled state of its own. */
  private boolean disabled;

  SelectorBinding(Selector selector) {
    super(selector);
    this.selector = selector;
    this.effects = new EffectRunner(selector);
  }

  /** Gives an unbound selector its state from XML, and calls nothing on the selector. */
  void startChecked() {
    ownOption(/* checked= */ true);
  }

  @Override
  public void unbindKeepingLook() {
    Option option = requireNonNull(option());
    boolean checked = option.isSelected();
    boolean enabled = option.isEnabled() || !option.getSection().isEnabled();
    bind((Option) null);
    selector.showEnabled(enabled);
    if (checked) {
      startChecked();
      paint(/* animate= */ false);
    }
  }

  @Override
  public void keepLookWhenRemoved() {
    keepsLook = true;
  }

  @Override
  public @Nullable String key() {
    return selector.getKey();
  }

  @Override
  public @Nullable String sectionName() {
    return selector.getSectionName();
  }

  @Override
  public CharSequence drawnText() {
    return selector.getDrawnText();
  }

  @Nullable Identity identity() {
    return selector.getId() == View.NO_ID
        ? null
        : Identity.ofView(selector, ViewTree.textOf(selector));
  }

  void describe(AccessibilityNodeInfoCompat node) {
    OptionNode.describeState(selector, isSingle(), isChecked(), isPartial(), node);
    CharSequence text = ViewTree.join(drawnText(), SelectorContent.textOfMarks(selector));
    if (text.length() > 0) {
      node.setText(text);
    }
    Option option = option();
    if (option != null) {
      OptionNode.describe(this, option, node);
      RowOpening.describe(selector, option, node);
    }
  }

  void start() {
    if (!started) {
      paint(/* animate= */ false);
    }
  }

  @Override
  public boolean isBound() {
    return option() != null || subset != null;
  }

  boolean isChecked() {
    if (isFadingOut()) {
      return (painted & CHECKED) != 0;
    }
    Option shown = shown();
    return subset != null
        ? subset.getState() == Subset.State.ALL
        : shown != null && shown.isSelected();
  }

  boolean isPartial() {
    return subset != null && subset.getState() == Subset.State.SOME;
  }

  boolean isAvailable() {
    Option option = option();
    return option == null || option.isAvailable();
  }

  boolean isSingle() {
    Option option = option();
    return option != null && option.getSection().getMode().isSingle();
  }

  @Override
  public boolean followsFocus() {
    return followsFocus || super.followsFocus();
  }

  @Override
  public void bind(@Nullable Option next) {
    boolean first = !isBound() && next != null && !next.isRemoved();
    boolean startsChecked = first && isChecked();
    if (first && !selector.isEnabled()) {
      requireNonNull(next).setEnabled(false);
    }
    if (startsChecked) {
      requireNonNull(next).selectByDefault();
    }
    own = null;
    subset = null;
    disabled = false;
    setOption(next);
    if (next == null) {
      selector.showEnabled(true);
    }
    paint(/* animate= */ false);
  }

  void bind(Subset next) {
    disabled = isBound() ? disabled : !selector.isEnabled();
    setOption(null);
    own = null;
    subset = next;
    reportedChecked = isChecked();
    watch(next);
    paint(/* animate= */ false);
  }

  void setChecked(boolean checked) {
    if (subset != null) {
      subset.setSelected(checked);
    } else if (checked != isChecked() && !target().isRemoved()) {
      ViewLifecycles.runForApp(selector, () -> target().setSelected(checked));
    }
  }

  void setEnabled(boolean enabled) {
    Option option = option();
    if (option == null) {
      disabled = !enabled;
      selector.showEnabled(enabled && (subset == null || subset.isEnabled()));
    } else if (!option.isRemoved()) {
      option.setEnabled(enabled);
    }
  }

  void choose() {
    clicks++;
    if (!selector.isEnabled() || isFadingOut()) {
      return;
    }
    if (subset != null) {
      subset.choose();
    } else {
      target().choose();
    }
  }

  @Override
  protected void onSelectionChange(boolean selected, Change change) {
    dispatchCheckedChange(selected);
  }

  @Override
  protected void onGroupChange(Change change) {
    dispatchSubsetChange();
  }

  private void dispatchSubsetChange() {
    if (subset != null && reportedChecked != isChecked()) {
      reportedChecked = !reportedChecked;
      dispatchCheckedChange(reportedChecked);
    }
  }

  private void dispatchCheckedChange(boolean checked) {
    if (!listeners.isEmpty() && !ViewLifecycles.isHostDestroyed(selector)) {
      dispatchTo(listeners.iterator(), checked);
    }
  }

  /** Calls the rest of the listeners even if one throws. */
  private void dispatchTo(Iterator<Selector.OnCheckedChangeListener> rest, boolean checked) {
    try {
      rest.next().onCheckedChanged(selector, checked);
    } finally {
      if (rest.hasNext()) {
        dispatchTo(rest, checked);
      }
    }
  }

  @Override
  protected void paint(boolean animate) {
    if (isFadingOut()) {
      return;
    }
    boolean first = !started;
    started = true;
    Option option = option();
    if (option != null || subset != null) {
      selector.showEnabled(
          option != null ? option.isEnabled() : !disabled && requireNonNull(subset).isEnabled());
    }
    int state =
        (isChecked() ? CHECKED : 0)
            | (isPartial() ? PARTIAL : 0)
            | (isAvailable() ? 0 : UNAVAILABLE)
            | (isSingle() ? SINGLE : 0)
            | (isReadOnly() ? READ_ONLY : 0);
    int changed = state ^ painted;
    painted = state;
    selector.onOptionChanged();
    if (changed != 0) {
      selector.refreshDrawableState();
      selector.invalidate();
      StateEvents.send(this, (changed & CHECKED) != 0);
    }
    if ((changed & CHECKED) != 0) {
      WindowIndex window = window();
      effects.moveTo((state & CHECKED) != 0, animate && !first && window != null);
      if (subset != null) {
        selector.post(this::dispatchSubsetChange); // New members or a new filter make no Change.
      }
      if (window != null && animate) {
        window.notifyAutofill(selector);
      }
    }
    // A detached view's drawables jump by themselves, when it is attached.
    if (!animate && changed != 0 && window() != null) {
      selector.jumpDrawablesToCurrentState();
    } else if (!animate) {
      effects.jump();
    }
  }

  private boolean isFadingOut() {
    Option option = option();
    return keepsLook && option != null && option.getSection().findOption(option.getKey()) != option;
  }

  private @Nullable Option shown() {
    return own != null ? own : option();
  }

  private Option target() {
    Option shown = shown();
    return shown != null ? shown : ownOption(/* checked= */ false);
  }

  private Option ownOption(boolean checked) {
    Section section = new SelectorGroup().section("unbound");
    section.setMode(ChoiceMode.multiple());
    own = section.option("selector");
    own.setSelected(checked);
    watch(own);
    return own;
  }
}
