package dev.anyselect.view;

import android.os.Bundle;
import android.view.View;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityNodeInfo;
import androidx.core.view.AccessibilityDelegateCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.core.view.accessibility.AccessibilityNodeProviderCompat;
import dev.anyselect.Option;
import org.jspecify.annotations.Nullable;

/** Speaks for a bound plain button, on top of whatever delegate it had. */
final class ButtonDelegate extends AccessibilityDelegateCompat {
  private final ButtonBinding binding;
  private final AccessibilityDelegateCompat inner;

  ButtonDelegate(ButtonBinding binding, @Nullable AccessibilityDelegateCompat inner) {
    this.binding = binding;
    this.inner = inner != null ? inner : new AccessibilityDelegateCompat();
  }

  @Override
  public void onInitializeAccessibilityNodeInfo(View host, AccessibilityNodeInfoCompat node) {
    inner.onInitializeAccessibilityNodeInfo(host, node);
    Option option = binding.option();
    if (option != null) {
      setRole(node);
      Speech.describe(binding, option, node);
    }
  }

  @Override
  public boolean performAccessibilityAction(View host, int action, @Nullable Bundle arguments) {
    binding.userClicking = action == AccessibilityNodeInfo.ACTION_CLICK;
    try {
      return inner.performAccessibilityAction(host, action, arguments);
    } finally {
      binding.userClicking = false;
    }
  }

  /** Every click ends here, so this hears them without taking the app's click listener. */
  @Override
  public void sendAccessibilityEvent(View host, int eventType) {
    if (eventType == AccessibilityEvent.TYPE_VIEW_CLICKED) {
      binding.onClicked();
    }
    inner.sendAccessibilityEvent(host, eventType);
  }

  @Override
  public void sendAccessibilityEventUnchecked(View host, AccessibilityEvent event) {
    inner.sendAccessibilityEventUnchecked(host, event);
  }

  @Override
  public boolean dispatchPopulateAccessibilityEvent(View host, AccessibilityEvent event) {
    return inner.dispatchPopulateAccessibilityEvent(host, event);
  }

  @Override
  public void onPopulateAccessibilityEvent(View host, AccessibilityEvent event) {
    inner.onPopulateAccessibilityEvent(host, event);
  }

  @Override
  public void onInitializeAccessibilityEvent(View host, AccessibilityEvent event) {
    inner.onInitializeAccessibilityEvent(host, event);
  }

  @Override
  public @Nullable AccessibilityNodeProviderCompat getAccessibilityNodeProvider(View host) {
    AccessibilityNodeProviderCompat provider = inner.getAccessibilityNodeProvider(host);
    // Material's Chip names its own class after the delegate has run. Only a provider comes later.
    return provider == null && ButtonBinding.isChip(host) ? new RoleProvider(host) : provider;
  }

  private void setRole(AccessibilityNodeInfoCompat node) {
    Option option = binding.option();
    boolean single = option != null && option.getSection().getMode().isSingle();
    // A switch in a multiple section is best described as the switch that it is.
    if (single || !String.valueOf(node.getClassName()).contains("Switch")) {
      node.setClassName(Speech.role(single));
    }
  }

  /** Provides nothing but the host's own node, with its role put right. */
  private final class RoleProvider extends AccessibilityNodeProviderCompat {
    private final View host;

    RoleProvider(View host) {
      this.host = host;
    }

    @Override
    public AccessibilityNodeInfoCompat createAccessibilityNodeInfo(int virtualViewId) {
      AccessibilityNodeInfoCompat node = AccessibilityNodeInfoCompat.obtain(host);
      host.onInitializeAccessibilityNodeInfo(node.unwrap());
      setRole(node);
      return node;
    }

    @Override
    public boolean performAction(int virtualViewId, int action, @Nullable Bundle arguments) {
      return host.performAccessibilityAction(action, arguments);
    }
  }
}
