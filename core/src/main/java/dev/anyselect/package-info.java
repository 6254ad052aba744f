/**
 * Who is selected and why, in plain Java. Start at {@link dev.anyselect.SelectorGroup}.
 *
 * <p>Nothing here is thread-safe. Use a group from one thread at a time, and from the main thread
 * while any of its options is on screen.
 */
@NullMarked
package dev.anyselect;

import org.jspecify.annotations.NullMarked;
