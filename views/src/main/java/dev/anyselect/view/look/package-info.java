/**
 * Ready selectors: chip, segment, row, tile and preset. They take their colours from the theme, and
 * rely on the library's internal text and theme packages.
 */
@NullMarked
package dev.anyselect.view.look;

import org.jspecify.annotations.NullMarked;
