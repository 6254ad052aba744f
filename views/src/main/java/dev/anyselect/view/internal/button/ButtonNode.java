package dev.anyselect.view.internal.button;

import android.os.Bundle;
import android.view.View;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.CompoundButton;
import androidx.core.view.AccessibilityDelegateCompat;
import androidx.core.view.ViewCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.core.view.accessibility.AccessibilityNodeProviderCompat;
import dev.anyselect.Option;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.access.OptionNode;
import dev.anyselect.view.internal.access.OptionPosition;
import dev.anyselect.view.internal.access.RowOpening;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes a bound plain button to screen readers, on top of whatever accessibility delegate the
 * app gives it. A delegate that is set later and replaces ours gets ours on top. One that wraps
 * ours is left where it is, as it may wrap whatever it finds again and again.
 */
final class ButtonNode {
  /** No service receives an event of this type. */
  private static final int NO_EVENT = 0;

  private final ButtonBinding binding;
  private final ClickTracker click;
  private final View view;

  /** Any earlier one may live on inside a delegate of the app's, where it only forwards. */
  private @Nullable Delegate current;

  /** Set while a call is sent down the delegates only to see whether it arrives. */
  private boolean probing;

  private boolean reached;

  /** Whether a delegate on top passes on our events but not our provider, as analytics ones do. */
  private boolean partlyWrapped;

  ButtonNode(ButtonBinding binding, ClickTracker click) {
    this.binding = binding;
    this.click = click;
    this.view = binding.view;
  }

  /** Makes sure that calls reach our delegate, and returns true if they did not. */
  boolean install(boolean everyFrame) {
    if (everyFrame && partlyWrapped) {
      return false;
    }
    reached = false;
    probing = true;
    try {
      view.getAccessibilityNodeProvider();
      boolean wholly = reached;
      if (!wholly && current != null) {
        view.sendAccessibilityEvent(NO_EVENT);
      }
      partlyWrapped = reached && !wholly;
    } finally {
      probing = false;
    }
    if (reached) {
      return false;
    }
    current = new Delegate(ViewCompat.getAccessibilityDelegate(view));
    ViewCompat.setAccessibilityDelegate(view, current);
    return true;
  }

  /** A chip replaces its own delegate without drawing a frame, so its role is kept in the chip. */
  void showRole(Option option) {
    MaterialViews.setChipRole(view, OptionNode.role(option.getSection().getMode().isSingle()));
  }

  void remove() {
    if (current != null && current.equals(ViewCompat.getAccessibilityDelegate(view))) {
      ViewCompat.setAccessibilityDelegate(view, current.apps);
    }
    current = null;
    MaterialViews.setChipRole(view, null);
  }

  /** AppCompat's switch, like Material's buttons, writes to its node after the delegate has. */
  private boolean overwritesNode() {
    return MaterialViews.overwritesNode(view)
        || (view instanceof CompoundButton
            && CompoundButton.class.getName().contentEquals(view.getAccessibilityClassName()));
  }

  private void setRole(AccessibilityNodeInfoCompat node) {
    Option option = binding.option();
    boolean single = option != null && option.getSection().getMode().isSingle();
    // A switch in a multiple section is best described as the switch that it is.
    if (single || !String.valueOf(node.getClassName()).contains("Switch")) {
      node.setClassName(OptionNode.role(single));
    }
    // A card overwrites the class name, and a provider would cut its children out of the tree.
    if (MaterialViews.isCard(view) && node.getRoleDescription() == null) {
      int role = single ? R.string.anyselect_radio_button : R.string.anyselect_checkbox;
      node.setRoleDescription(view.getResources().getText(role));
    }
  }

  private final class Delegate extends ForwardingDelegate {
    final @Nullable AccessibilityDelegateCompat apps;

    Delegate(@Nullable AccessibilityDelegateCompat apps) {
      super(apps);
      this.apps = apps;
    }

    @Override
    public void onInitializeAccessibilityNodeInfo(View host, AccessibilityNodeInfoCompat node) {
      binding.syncOwner(); // A ChipGroup may have changed its mode, which draws no frame.
      super.onInitializeAccessibilityNodeInfo(host, node);
      Option option = binding.option();
      if (current == this && option != null) {
        setRole(node);
        boolean single = option.getSection().getMode().isSingle();
        OptionNode.describeState(host, single, option.isSelected(), /* partial= */ false, node);
        OptionNode.describe(binding, option, node);
        RowOpening.describe(host, option, node);
      }
    }

    @Override
    public boolean performAccessibilityAction(View host, int action, @Nullable Bundle arguments) {
      if (current == this && RowOpening.onAction(host, binding.option(), action)) {
        return true;
      } else if (current != this || action != AccessibilityNodeInfo.ACTION_CLICK) {
        return super.performAccessibilityAction(host, action, arguments);
      }
      click.beginAccessibilityClick();
      try {
        return super.performAccessibilityAction(host, action, arguments);
      } finally {
        click.end();
      }
    }

    /** Every click ends here, so this detects them without replacing the app's click listener. */
    @Override
    public void sendAccessibilityEvent(View host, int eventType) {
      if (current == this && probing) {
        reached = true;
        return;
      } else if (current == this && eventType == AccessibilityEvent.TYPE_VIEW_CLICKED) {
        if (!click.isSpent()) {
          binding.onClickWithoutToggle(click.isUserActing());
        }
        click.end();
      }
      super.sendAccessibilityEvent(host, eventType);
    }

    @Override
    public @Nullable AccessibilityNodeProviderCompat getAccessibilityNodeProvider(View host) {
      if (current == this && probing) {
        reached = true;
        return null;
      }
      AccessibilityNodeProviderCompat provider = super.getAccessibilityNodeProvider(host);
      return current == this && overwritesNode() ? new CorrectingProvider(provider) : provider;
    }
  }

  /** Sets role and position after the view has written its own. Only a provider runs that late. */
  private final class CorrectingProvider extends AccessibilityNodeProviderCompat {
    private final @Nullable AccessibilityNodeProviderCompat inner;

    CorrectingProvider(@Nullable AccessibilityNodeProviderCompat inner) {
      this.inner = inner;
    }

    @Override
    public @Nullable AccessibilityNodeInfoCompat createAccessibilityNodeInfo(int virtualViewId) {
      AccessibilityNodeInfoCompat node;
      if (inner != null) {
        node = inner.createAccessibilityNodeInfo(virtualViewId);
      } else {
        node = AccessibilityNodeInfoCompat.obtain(view);
        view.onInitializeAccessibilityNodeInfo(node.unwrap());
      }
      if (node != null && (inner == null || virtualViewId == HOST_VIEW_ID)) {
        setRole(node);
        OptionPosition.reassert(binding, node);
      }
      return node;
    }

    @Override
    public boolean performAction(int virtualViewId, int action, @Nullable Bundle arguments) {
      return inner != null
          ? inner.performAction(virtualViewId, action, arguments)
          : view.performAccessibilityAction(action, arguments);
    }

    @Override
    public @Nullable AccessibilityNodeInfoCompat findFocus(int focus) {
      return inner != null ? inner.findFocus(focus) : null;
    }

    @Override
    public List<AccessibilityNodeInfoCompat> findAccessibilityNodeInfosByText(
        String text, int virtualViewId) {
      ArrayList<View> found = new ArrayList<>();
      view.findViewsWithText(
          found, text, View.FIND_VIEWS_WITH_TEXT | View.FIND_VIEWS_WITH_CONTENT_DESCRIPTION);
      return found.isEmpty()
          ? Collections.emptyList()
          : Collections.singletonList(createAccessibilityNodeInfo(HOST_VIEW_ID));
    }
  }
}
