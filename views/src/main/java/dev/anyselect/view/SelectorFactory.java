package dev.anyselect.view;

import android.view.ViewGroup;
import dev.anyselect.Option;

/**
 * Creates the views for options that come from data. The built-in selectors show their option's
 * label, so a lambda is enough for them: {@code parent -> new ChipSelector(parent.getContext())}.
 */
@FunctionalInterface
public interface SelectorFactory {
  /** Creates a selector for {@code parent}, without adding it. */
  Selector create(ViewGroup parent);

  /**
   * Called after the selector is bound, to fill custom content from {@link Option#getItem(Class)}.
   * It is called again when the data changes, but not when only the selection does.
   */
  default void onBind(Selector selector, Option option) {}
}
