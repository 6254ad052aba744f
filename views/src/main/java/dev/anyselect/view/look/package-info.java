/**
 * Ready selectors: chip, row, tile and preset. They take their colours from the theme, and use only
 * what an app's own subclass of {@link dev.anyselect.view.Selector} can use.
 */
@NullMarked
package dev.anyselect.view.look;

import org.jspecify.annotations.NullMarked;
