/** Drag and keyboard selection, shared by Views, RecyclerView and Compose. */
@NullMarked
package dev.anyselect.view.internal.range;

import org.jspecify.annotations.NullMarked;
