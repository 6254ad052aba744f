/** Reads the app's theme. */
@NullMarked
package dev.anyselect.view.internal.theme;

import org.jspecify.annotations.NullMarked;
