/**
 * The built-in selectors: chip, segment, row, tile and preset. They take their colours from the
 * theme.
 *
 * <p>They extend {@link dev.anyselect.view.Selector} as your own views can, but also use the
 * library's internal {@code text} and {@code theme} packages, so their source cannot be copied into
 * an app unchanged.
 */
@NullMarked
package dev.anyselect.view.look;

import org.jspecify.annotations.NullMarked;
