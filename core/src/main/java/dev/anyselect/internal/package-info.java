/** The saved-state format, and state shared with the built-in rules. Not public API. */
@NullMarked
package dev.anyselect.internal;

import org.jspecify.annotations.NullMarked;
