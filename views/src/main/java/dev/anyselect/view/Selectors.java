package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.view.View;
import android.view.ViewGroup;
import android.widget.Checkable;
import android.widget.CompoundButton;
import android.widget.EditText;
import androidx.lifecycle.Lifecycle;
import androidx.lifecycle.LifecycleEventObserver;
import androidx.lifecycle.LifecycleOwner;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.HeaderBinding;
import dev.anyselect.view.internal.binding.TextBinding;
import dev.anyselect.view.internal.button.ButtonBinding;
import dev.anyselect.view.internal.members.LayoutGroup;
import dev.anyselect.view.internal.members.Members;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Binds many views to options at once, and binds views that are not a {@link Selector}. */
public final class Selectors {
  /**
   * The group, listener and owner of each {@link #observe} call. Only the lifecycle retains them.
   */
  private static final Set<List<Object>> OBSERVED = Collections.newSetFromMap(new WeakHashMap<>());

  private Selectors() {}

  /**
   * Sets the section's options from the items, and gives the parent one child for each option.
   *
   * <p>Calling it again reuses views by key, and keeps selection and focus. The parent's other
   * children are not affected. The views stay in sync with the section, including its filter and
   * removed options. A parent shows one section at a time, so filling it from another, as in a
   * recycled row, replaces the options that it shows.
   *
   * <p>Items that have left the list are deselected, with one change. To preselect items, use
   * {@link Mapping#withSelectedByDefault}.
   *
   * @throws IllegalArgumentException if a key is null or repeated, in which case the options do not
   *     change
   */
  public static <T> void fill(
      ViewGroup parent,
      Section section,
      List<? extends T> items,
      Mapping<T> mapping,
      SelectorFactory factory) {
    Members.checkFillable(parent, section);
    FilledParent filled =
        FilledParent.of(parent, section, requireNonNull(factory, "factory is null"));
    section.setOptions(items, mapping);
    filled.sync();
  }

  /**
   * Gives the parent one child for each option that the section already has, and keeps them in sync
   * as the overload with items does. Call it again with another section to reuse a recycled row.
   */
  public static void fill(ViewGroup parent, Section section, SelectorFactory factory) {
    Members.checkFillable(parent, section);
    FilledParent.of(parent, section, requireNonNull(factory, "factory is null")).sync();
  }

  /**
   * Binds each selector at or below {@code root} that has an {@code app:selectorKey}. The option is
   * the one with that key in the selector's {@code app:selectorSection}, or else in the section
   * "default". Each {@link SectionHeader} is bound to its section in the same way. Views inside a
   * {@link SelectorLayout} are skipped.
   *
   * @throws IllegalArgumentException if two selectors have the same key and section, in which case
   *     nothing is bound
   */
  public static void bindAll(View root, SelectorGroup group) {
    Map<List<String>, Selector> found = new LinkedHashMap<>();
    List<HeaderBinding> headers = new ArrayList<>();
    collect(root, found, headers);
    for (Map.Entry<List<String>, Selector> entry : found.entrySet()) {
      entry.getValue().bind(group.section(entry.getKey().get(0)).option(entry.getKey().get(1)));
    }
    for (HeaderBinding header : headers) {
      header.bindByDefault(group, LayoutGroup.DEFAULT_SECTION);
    }
  }

  /**
   * Binds a plain {@code RadioButton}, {@code CheckBox}, {@code Switch} or Material {@code Chip}.
   * Its listeners, accessibility delegate and foreground keep working, whenever they are set.
   *
   * <p>A button that is already checked becomes the option's {@linkplain Option#selectByDefault
   * default}. Calling {@code setChecked} changes the option, and the button returns to its previous
   * state if a rule refuses. Calling {@code performClick} counts as a change from code, not from
   * the user.
   *
   * <ul>
   *   <li>The button has no "unavailable" appearance, although rules apply to it.
   *   <li>To make "select all" skip the button, disable its option rather than the button.
   *   <li>The library may wrap the button's foreground and hint colours to detect changes. Do not
   *       cast or compare the results of {@code getForeground} and {@code getHintTextColors}.
   *   <li>In a {@code RadioGroup} or {@code ChipGroup} with no {@link SelectorLayout} around it,
   *       bind a checked button before you add it. Adding it first unchecks its sibling, and that
   *       counts as a new answer.
   *   <li>An accessibility delegate that wraps the button's must forward calls to it. Otherwise a
   *       screen reader misses details such as the button's position. If you replace the delegate,
   *       a screen reader's click before the next frame is reported as a change from code.
   *   <li>Inside a {@code SelectorLayout}, the button also keeps its own saved state, such as a
   *       checkbox's indeterminate state. Elsewhere, only the group's answer is saved.
   * </ul>
   */
  public static void bind(CompoundButton button, Option option) {
    bindCheckable(button, option);
  }

  /**
   * Binds any other checkable view, such as a {@code MaterialButton}, a {@code MaterialCardView} or
   * a {@code CheckedTextView}. A click chooses the option, whether or not the view toggles itself.
   *
   * <p>In Java, write {@code this.<MaterialButton>findViewById(id)} to choose this overload. It
   * works with any version of Material, or none.
   *
   * <p>Bind each button of a {@code MaterialButtonToggleGroup} yourself, because a {@link
   * SelectorLayout} around it does not. In such a group:
   *
   * <ul>
   *   <li>Set the initial choice with {@link Option#selectByDefault}. Calling {@code check(id)} in
   *       {@code onCreateView} counts as a new answer, and replaces the restored one.
   *   <li>If you change {@code singleSelection} or {@code selectionRequired}, change the section's
   *       mode to match.
   *   <li>Do not change the toggle group from inside its own listener. With or without this
   *       library, the group then disagrees with its buttons. Post the change, or make it from a
   *       listener on the {@link SelectorGroup}.
   * </ul>
   */
  public static <V extends View & Checkable> void bind(V view, Option option) {
    bindCheckable(view, option);
  }

  /** Unbinds a button and unchecks it. The option does not change. */
  public static void unbind(CompoundButton button) {
    unbindCheckable(button);
  }

  /** Unbinds a checkable view and unchecks it. The option does not change. */
  public static <V extends View & Checkable> void unbind(V view) {
    unbindCheckable(view);
  }

  /**
   * Binds a text field to the option's {@linkplain Option#getText text}, as for "Other". Typing
   * selects the option, and deselecting it clears the field's focus. The text is saved with the
   * group, not with the view.
   *
   * <p>The field keeps its text when the option is deselected or refused, but that text is not
   * saved. {@link Section#clear} and restoring saved state empty the field.
   */
  public static void bindText(EditText field, Option option) {
    TextBinding.bind(field, requireNonNull(option, "option is null; call unbindText to show none"));
  }

  /** Unbinds a text field. Its text and the option do not change. */
  public static void unbindText(EditText field) {
    TextBinding.unbind(field);
  }

  /**
   * Makes a view {@code VISIBLE} while a section is {@linkplain Section#isApplicable applicable},
   * and {@code GONE} otherwise. A later call replaces the section. Passing null stops this and
   * makes the view visible.
   */
  public static void showWhileApplicable(View view, @Nullable Section section) {
    FollowUpView.bind(view, section);
  }

  /** Returns the option that a selector or a plain button is bound to, or null. */
  public static @Nullable Option getOption(View view) {
    Members.syncLayoutOf(view);
    Binding binding = Binding.of(view);
    return binding == null ? null : binding.option();
  }

  /**
   * Adds a listener, and removes it when {@code owner} is destroyed. Use this for a group that
   * outlives the screen, where {@link SelectorGroup#addListener} would leak the activity. A
   * listener that is added with several owners is called once per change, until the last owner is
   * destroyed.
   *
   * <p>In a fragment, pass {@code getViewLifecycleOwner()}.
   */
  public static void observe(
      LifecycleOwner owner, SelectorGroup group, SelectorGroup.OnChangeListener listener) {
    Lifecycle lifecycle = owner.getLifecycle();
    if (lifecycle.getCurrentState() != Lifecycle.State.DESTROYED) {
      group.addListener(listener);
      List<Object> call = Arrays.asList(group, listener, owner);
      OBSERVED.add(call);
      lifecycle.addObserver(
          (LifecycleEventObserver)
              (source, event) -> {
                if (event == Lifecycle.Event.ON_DESTROY && OBSERVED.remove(call)) {
                  for (List<Object> other : OBSERVED) {
                    if (other.subList(0, 2).equals(call.subList(0, 2))) {
                      return;
                    }
                  }
                  group.removeListener(listener);
                }
              });
    }
  }

  private static void bindCheckable(View view, Option option) {
    requireNonNull(option, "option is null; call unbind(view) to show none");
    ButtonBinding.attach(view).bind(option);
  }

  private static void unbindCheckable(View view) {
    Binding binding = Binding.of(view);
    if (binding != null) {
      binding.unbind();
    }
  }

  private static void collect(
      View view, Map<List<String>, Selector> found, List<HeaderBinding> headers) {
    if (view instanceof SectionHeader) {
      headers.add(requireNonNull(HeaderBinding.of(view)));
    } else if (view instanceof Selector selector && selector.getKey() != null) {
      String named = selector.getSectionName();
      String section = named != null ? named : LayoutGroup.DEFAULT_SECTION;
      if (found.put(Arrays.asList(section, selector.getKey()), selector) != null) {
        throw Members.duplicateKey(selector.getKey(), section);
      }
    } else if (view instanceof ViewGroup group && !(view instanceof SelectorLayout)) {
      for (int i = 0; i < group.getChildCount(); i++) {
        collect(group.getChildAt(i), found, headers);
      }
    }
  }
}
