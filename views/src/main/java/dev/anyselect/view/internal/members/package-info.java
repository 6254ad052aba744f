/** Tracks the member views of a {@code SelectorLayout}, and their keys, ids and saved answers. */
@NullMarked
package dev.anyselect.view.internal.members;

import org.jspecify.annotations.NullMarked;
