/** Selects by dragging, for lists of any toolkit. */
@NullMarked
package dev.anyselect.view.internal.range;

import org.jspecify.annotations.NullMarked;
