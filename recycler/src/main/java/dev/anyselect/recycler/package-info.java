/** Adapters that show a section in a {@code RecyclerView}, and range and drag selection. */
@NullMarked
package dev.anyselect.recycler;

import org.jspecify.annotations.NullMarked;
