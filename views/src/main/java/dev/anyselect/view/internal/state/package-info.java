/** Saves answers in instance state, and restores them to the matching views. */
@NullMarked
package dev.anyselect.view.internal.state;

import org.jspecify.annotations.NullMarked;
