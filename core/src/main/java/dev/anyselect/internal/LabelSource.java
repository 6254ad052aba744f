package dev.anyselect.internal;

import org.jspecify.annotations.Nullable;

/** A watcher that can name its option, for as long as the option has no label of its own. */
public interface LabelSource {
  /** Returns the text that the view shows, or null. */
  @Nullable CharSequence shownLabel();
}
