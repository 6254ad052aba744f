/**
 * Views that show options. Start at {@link dev.anyselect.view.Selector}, or at {@link
 * dev.anyselect.view.SelectorLayout} to replace a {@code RadioGroup}. Use them from the main
 * thread.
 *
 * <h2>Selectors</h2>
 *
 * <ul>
 *   <li>Click and touch listeners that you set on a selector run in addition to the selection.
 *   <li>The pressed and focused feedback is the selector's {@code android:foreground}, which you
 *       can replace.
 *   <li>An unbound selector that has an id saves whether it is checked.
 *   <li>When a section is removed from its group, adapters and {@code Selectors.fill} remove its
 *       views. Views that you bound yourself are disabled until you remove them.
 *   <li>In a {@code ListView}, leave the list's own choice mode off, and call {@code
 *       setItemsCanFocus(true)} so that key events reach the rows.
 *   <li>A {@code GridView} does not give focus to its items. Call the selector's {@code
 *       performClick} from the grid's item click listener.
 * </ul>
 *
 * <h2>Members of a SelectorLayout</h2>
 *
 * <ul>
 *   <li>If two members have the same id or text as their key, the second has {@code #2} appended.
 *       Members with nothing to derive a key from are numbered {@code #1}, {@code #2} and so on.
 *   <li>The layout's mode, minimum and maximum apply to each of its sections separately.
 *   <li>To keep an unrelated checkbox out of the question, wrap it in its own {@code
 *       SelectorLayout} with {@code app:selectorMode="multiple"}.
 *   <li>A view that you add to a nested container, such as a {@code ChipGroup}, becomes a member at
 *       the next layout pass. That happens sooner if you call one of the layout's selection
 *       methods, or {@link dev.anyselect.view.Selectors#getOption}.
 *   <li>After {@code removeView}, the option stays selected until that same point. So you can move
 *       a view within the layout, or animate it with a transition, without losing the selection.
 *   <li>{@code removeViews} and {@code removeAllViews} deselect at once. If you add a view back
 *       while it is checked, it becomes the answer again.
 *   <li>Removing a member removes its option from the layout's own group.
 *   <li>A member with {@code android:saveEnabled="false"} is not restored.
 * </ul>
 *
 * <h2>Restoring views that have no stable id</h2>
 *
 * <p>Generated ids can change after process death, so give a view that you create in code a {@code
 * selectorKey} or a fixed id. You can also bind it to an option of the layout's section before you
 * add it. If ids are missing, shared or generated, the library compares other properties, in this
 * order:
 *
 * <ul>
 *   <li>For a layout: its resource id, its members' keys and resource ids, the ids of its parents,
 *       its labels, ids set in code, and its position among the screen's layouts.
 *   <li>For a member: its key or resource id, its label, an id set in code and, if the language has
 *       changed, its position.
 * </ul>
 *
 * <p>An id set in code is trusted only if it cannot have come from {@code View.generateViewId}, or
 * if all such ids are the same as before. A member whose key is its text gets no answer if it has a
 * new label and nothing else in common. A member whose key is its position gets its answer even
 * with a new label.
 *
 * <h2>Differences from RadioGroup</h2>
 *
 * <p>As in a {@code RadioGroup}, a button that has no id is given one. In addition to the
 * differences that the manual lists:
 *
 * <ul>
 *   <li>If you add a button whose id is already the checked id, it is checked. A {@code RadioGroup}
 *       leaves it unchecked.
 *   <li>If a button is checked in XML and has {@code saveEnabled="false"}, a restore unchecks it
 *       and checks it again. A {@code RadioGroup} does not call that button's listener.
 *   <li>After a restore, if you add a checked button that was saved as unchecked, it is unchecked,
 *       unless all the saved buttons were already back. A {@code RadioGroup} leaves it checked.
 * </ul>
 *
 * <h2>A wrapped ChipGroup</h2>
 *
 * <p>The layout follows {@code singleSelection} and {@code selectionRequired} unless it has an
 * {@code app:selectorMode}. This is tested with Material 1.13.0.
 *
 * <ul>
 *   <li>Screen readers announce the chips as checkboxes, or as radio buttons with {@code
 *       singleSelection}.
 *   <li>Rules and {@link dev.anyselect.view.SelectorLayout#clearCheck} can empty a group that has
 *       {@code selectionRequired}, as the group's own {@code clearCheck} can.
 *   <li>If a rule refuses a tap, the chip toggles and is set back. Its own listener is called
 *       twice, both times with the unchanged state.
 *   <li>Changing {@code singleSelection}, or adding a chip that is already checked, may call
 *       listeners more than once.
 *   <li>After a restore, listeners are called in the order that the chips were chosen. A group that
 *       the user had emptied stays empty.
 *   <li>If you set a default in {@code onCreate}, your listener receives that first, and then the
 *       restored chip. A single-selection group that requires a selection shows its default until
 *       the saved chip is added.
 * </ul>
 *
 * <h2>Screen readers</h2>
 *
 * <p>An option is one stop, with all of its text, and a clickable control inside it is a stop of
 * its own. A {@code RadioButton} or {@code CheckBox} that is inside a selector and takes no clicks
 * is read as plain text.
 *
 * <p>A position counts only the options of one section, so a list's headers do not affect it.
 * Options that are invisible or filtered out do not count. Options that have no view, as in a
 * recycled list, do.
 *
 * <p>The first option says the section's label, "Required", hint and error, except those that a
 * header or another view shows with exactly the same text. The following are announced, in views
 * and in Compose, while any part of the group is on screen:
 *
 * <ul>
 *   <li>Errors, with their questions, on each call of {@code setError} or {@code validate}. After
 *       three errors, the rest are counted. A section that has no label is named by its first three
 *       options.
 *   <li>Each refused tap, in the words of {@link dev.anyselect.view.Messages#describe}.
 *   <li>Any other options that a tap selects or deselects through a rule. More than three are
 *       counted rather than named. An option is named by its label if it is off screen or its text
 *       on screen contains the label, and otherwise by that text. If your app owns the selection,
 *       these are announced only if it accepts the tap within five seconds.
 * </ul>
 *
 * <p>Announcements are used on every API level, although API 36 deprecates them in favour of errors
 * on nodes. TalkBack does not repeat a node's unchanged error, and it can read a stale one much
 * later.
 *
 * <h2>Keyboard</h2>
 *
 * <ul>
 *   <li>Your {@code nextFocus...} attributes take precedence, and a text field inside an option
 *       keeps its keys.
 *   <li>Home and End reach rows that are off screen only with {@code SelectorAdapter}, {@code
 *       FormAdapter} or Compose's {@code Modifier.optionList}.
 *   <li>Outside a {@code SelectorLayout}, each standard button is a Tab stop, and gets only the
 *       keys that the window leaves unhandled. A scrolling parent takes some keys first. Before API
 *       28, these buttons get such keys only in an AndroidX activity.
 * </ul>
 *
 * <h2>Autofill</h2>
 *
 * <p>To an autofill service, a single-choice {@code SelectorLayout} is a list of its members'
 * labels. A selector is a toggle, except inside a {@code RecyclerView}. Invalid values are ignored,
 * and a filled value counts as a change from the user.
 */
@NullMarked
package dev.anyselect.view;

import org.jspecify.annotations.NullMarked;
