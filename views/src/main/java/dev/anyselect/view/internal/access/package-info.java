/** Screen readers, keys and autofill, for any bound view. */
@NullMarked
package dev.anyselect.view.internal.access;

import org.jspecify.annotations.NullMarked;
