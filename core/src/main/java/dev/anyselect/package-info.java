/**
 * Selection state and logic, in plain Java. Start at {@link dev.anyselect.SelectorGroup}.
 *
 * <p>The package-private classes are grouped by prefix:
 *
 * <ul>
 *   <li>{@code Request...} runs one change from its first edit to its commit, with {@code
 *       Transaction}, {@code ModeRunner}, {@code StructuralChanges} and {@code BestFit}.
 *   <li>{@code Rule...} finds the rules that an edit affects, and runs them in order.
 *   <li>{@code Pending...} keeps the answers that cannot be selected yet, and retries them.
 *   <li>{@code Watcher...}, {@code Dispatcher} and {@code Invalidations} update views and call
 *       listeners.
 *   <li>{@code GroupAnswers} and {@code Answer...} store what is selected, in order.
 * </ul>
 *
 * <p>Nothing here is thread-safe. Use a group from one thread at a time, and from the main thread
 * while any of its options is on screen.
 */
@NullMarked
package dev.anyselect;

import org.jspecify.annotations.NullMarked;
