package dev.anyselect.view.internal.button;

import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityEvent;
import androidx.core.view.AccessibilityDelegateCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.core.view.accessibility.AccessibilityNodeProviderCompat;
import org.jspecify.annotations.Nullable;

/** Forwards every call to the view's previous accessibility delegate. */
class ForwardingDelegate extends AccessibilityDelegateCompat {
  private final AccessibilityDelegateCompat inner;

  ForwardingDelegate(@Nullable AccessibilityDelegateCompat inner) {
    this.inner = inner != null ? inner : new AccessibilityDelegateCompat();
  }

  @Override
  public void onInitializeAccessibilityNodeInfo(View host, AccessibilityNodeInfoCompat node) {
    inner.onInitializeAccessibilityNodeInfo(host, node);
  }

  @Override
  public boolean performAccessibilityAction(View host, int action, @Nullable Bundle arguments) {
    return inner.performAccessibilityAction(host, action, arguments);
  }

  @Override
  public void sendAccessibilityEvent(View host, int eventType) {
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
  public boolean onRequestSendAccessibilityEvent(
      ViewGroup host, View child, AccessibilityEvent event) {
    return inner.onRequestSendAccessibilityEvent(host, child, event);
  }

  @Override
  public @Nullable AccessibilityNodeProviderCompat getAccessibilityNodeProvider(View host) {
    return inner.getAccessibilityNodeProvider(host);
  }
}
