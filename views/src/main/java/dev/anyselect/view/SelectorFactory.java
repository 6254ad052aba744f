package dev.anyselect.view;

import android.view.ViewGroup;
import dev.anyselect.Option;

/**
 * Makes the views for options that come from data. A lambda is enough for a stock look, which shows
 * its option's label: {@code parent -> new ChipSelector(parent.getContext())}.
 */
@FunctionalInterface
public interface SelectorFactory {
  /** Makes a selector for {@code parent}, and does not add it. */
  Selector create(ViewGroup parent);

  /**
   * Fills custom content from {@link Option#getItem(Class)}, after the selector is bound. It runs
   * for new data, never for a mere change of selection.
   */
  default void onBind(Selector selector, Option option) {}
}
