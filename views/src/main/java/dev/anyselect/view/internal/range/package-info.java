/** Selects by dragging and by keys, for lists of any toolkit. */
@NullMarked
package dev.anyselect.view.internal.range;

import org.jspecify.annotations.NullMarked;
