/**
 * Views that show options. Start at {@link dev.anyselect.view.Selector}, or at {@link
 * dev.anyselect.view.SelectorLayout} to replace a {@code RadioGroup}. Use them from the main
 * thread.
 */
@NullMarked
package dev.anyselect.view;

import org.jspecify.annotations.NullMarked;
