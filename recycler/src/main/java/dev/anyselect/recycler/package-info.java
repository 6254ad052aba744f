/**
 * Adapters that show a section in a {@code RecyclerView}, and range and drag selection.
 *
 * <p>In {@link dev.anyselect.recycler.SelectorAdapter} and {@link
 * dev.anyselect.recycler.FormAdapter}, Home and End move focus to the first and last row of the
 * focused section. An {@code OnKeyListener} that your factory sets on a row gets each key first.
 */
@NullMarked
package dev.anyselect.recycler;

import org.jspecify.annotations.NullMarked;
