/**
 * Selection state and logic, in plain Java. Start at {@link dev.anyselect.SelectorGroup}.
 *
 * <p>Nothing here is thread-safe. Use a group from one thread at a time, and from the main thread
 * while any of its options is on screen.
 *
 * <p>The API has JSpecify nullness annotations, which Kotlin enforces from version 2.1.
 *
 * <h2>Pending answers</h2>
 *
 * <p>An answer from saved state or {@link dev.anyselect.Section#setSelectedKeys} is <i>pending</i>
 * while its option does not exist, or while the mode or a rule does not allow it.
 *
 * <ul>
 *   <li>It is selected when a new option, a change of rules or {@link
 *       dev.anyselect.SelectorGroup#recheck} makes it valid. A key from {@code setSelectedKeys} can
 *       also become valid when you set the keys of another section.
 *   <li>A tap does not bring back an answer that a rule has blocked, unless it reopens a follow-up
 *       whose {@linkplain dev.anyselect.SelectorGroup#setKeepHiddenAnswers hidden answers are
 *       kept}. A hidden answer that the rules no longer allow does not return.
 *   <li>When the option for a key from {@code setSelectedKeys} is added later, the key is treated
 *       as a restored answer: no refusal is reported, and no defaults are applied.
 *   <li>A pending answer is discarded when its section is cleared, when the user chooses "none of
 *       these", or when a single-choice section gets a new answer. An answer that was replaced or
 *       cleared does not return when a later saved state is restored.
 * </ul>
 *
 * <h2>Enabled, available and allowed</h2>
 *
 * <p>You decide whether an option is {@linkplain dev.anyselect.Option#isEnabled enabled}. Disabling
 * it does not deselect it, and no rule enables it again. Rules decide whether it is {@linkplain
 * dev.anyselect.Option#isAvailable available}, which affects how it is drawn. To find out whether a
 * tap would be accepted, call {@link dev.anyselect.Option#isAllowed}. At a maximum, for example,
 * the remaining options are by default available but not allowed.
 *
 * <h2>Observing from Kotlin</h2>
 *
 * <p>To expose the selection as a {@code Flow}, add a {@linkplain
 * dev.anyselect.SelectorGroup#addListener listener} in {@code callbackFlow}, send the current
 * selection once, and remove the listener in {@code awaitClose}. Collect it on the main thread.
 *
 * <h2>Implementation</h2>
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
 */
@NullMarked
package dev.anyselect;

import org.jspecify.annotations.NullMarked;
