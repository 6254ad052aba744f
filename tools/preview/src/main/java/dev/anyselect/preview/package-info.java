/** Runs the gallery on the desktop. */
@NullMarked
package dev.anyselect.preview;

import org.jspecify.annotations.NullMarked;
