/**
 * Selection state and logic, in plain Java. Start at {@link dev.anyselect.SelectorGroup}.
 *
 * <p>The package-private classes have these roles:
 *
 * <ul>
 *   <li>{@code Request...} runs one change from its first edit to its commit. {@code Transaction}
 *       logs the edits, and {@code ModeRunner}, {@code OptionEdits}, {@code KeyAssignment} and
 *       {@code BestFit} make them.
 *   <li>{@code Rule...} finds the rules that an edit affects, and runs them in order.
 *   <li>{@code Pending...} and {@code Default...} keep the answers that cannot be selected yet, and
 *       retry them.
 *   <li>{@code Dispatcher} calls listeners and {@code Watchers}. {@code Repainter} updates the
 *       views that {@code Invalidations} names.
 *   <li>{@code GroupAnswers}, {@code AnswerList} and {@code Answer} store what is selected, in
 *       order.
 * </ul>
 *
 * <p>Nothing here is thread-safe. Use a group from one thread at a time, and from the main thread
 * while any of its options is on screen.
 */
@NullMarked
package dev.anyselect;

import org.jspecify.annotations.NullMarked;
