package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.view.View;
import android.view.ViewGroup;
import android.widget.CompoundButton;
import android.widget.EditText;
import androidx.lifecycle.Lifecycle;
import androidx.lifecycle.LifecycleEventObserver;
import androidx.lifecycle.LifecycleOwner;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ties views to options in bulk, and ties to them views that are not a {@link Selector}. */
public final class Selectors {
  /** The section of a view that names none. Saved state holds it, so it can never change. */
  static final String DEFAULT_SECTION = "default";

  private Selectors() {}

  /**
   * Makes the section's options match the items, and the parent's children match the options.
   *
   * <p>Calling it again reuses views by key, and keeps selection and focus. The parent's other
   * children stay. The views go on following the section, so its filter and removals show too. A
   * parent follows one section: filling it from another, as a recycled row does, replaces the
   * views.
   *
   * @throws IllegalArgumentException if a key is null or repeated; the old list stands then
   */
  public static <T> void fill(
      ViewGroup parent,
      Section section,
      List<? extends T> items,
      Mapping<T> mapping,
      SelectorFactory factory) {
    Members.checkFillable(parent, section);
    Filler filler = Filler.of(parent, section, requireNonNull(factory, "factory is null"));
    section.setOptions(items, mapping);
    filler.sync();
  }

  /**
   * Binds each selector at or below {@code root} that has an {@code app:selectorKey}, to that
   * option in its {@code app:selectorSection}, or else in the section "default". It binds each
   * {@link SectionHeader} by its section likewise, and passes over any {@link SelectorLayout}.
   *
   * @throws IllegalArgumentException if two have the same key and section; none is bound then
   */
  public static void bindAll(View root, SelectorGroup group) {
    Map<List<String>, Selector> found = new LinkedHashMap<>();
    List<SectionHeader> headers = new ArrayList<>();
    collect(root, found, headers);
    for (Map.Entry<List<String>, Selector> entry : found.entrySet()) {
      entry.getValue().bind(group.section(entry.getKey().get(0)).option(entry.getKey().get(1)));
    }
    for (SectionHeader header : headers) {
      header.bindByDefault(group, DEFAULT_SECTION);
    }
  }

  /**
   * Binds a plain {@code RadioButton}, {@code CheckBox}, {@code Switch} or Material {@code Chip}.
   *
   * <p>This takes the button's one checked-change listener and its key listener. Setting either
   * afterwards cuts the tie, so listen to the group instead. Click listeners keep working.
   */
  public static void bind(CompoundButton button, Option option) {
    requireNonNull(option, "option is null; call unbind(button) to show none");
    ButtonBinding.attach(button).bind(option);
  }

  /** Makes a bound button an ordinary, unchecked one again. The option stays as it is. */
  public static void unbind(CompoundButton button) {
    Binding binding = Binding.of(button);
    if (binding != null) {
      binding.bind(null);
      button.setChecked(false);
    }
  }

  /**
   * Binds a text field to the option's {@linkplain Option#getText text}, as for "Other". Typing
   * selects the option, and deselecting it takes focus from the field. The group saves the text.
   */
  public static void bindText(EditText field, Option option) {
    TextBinding.bind(field, requireNonNull(option, "option is null; call unbindText to show none"));
  }

  /** Makes a bound text field an ordinary one again. It and the option stay as they are. */
  public static void unbindText(EditText field) {
    TextBinding.unbind(field);
  }

  /** Returns the option that a selector or a plain button is bound to, or null. */
  public static @Nullable Option getOption(View view) {
    Binding binding = Binding.of(view);
    return binding == null ? null : binding.option();
  }

  /**
   * Adds a listener until {@code owner} is destroyed. Use this for a group that outlives the
   * screen, where a plain listener would keep the old activity alive.
   */
  public static void observe(
      LifecycleOwner owner, SelectorGroup group, SelectorGroup.OnChangeListener listener) {
    Lifecycle lifecycle = owner.getLifecycle();
    if (lifecycle.getCurrentState() != Lifecycle.State.DESTROYED) {
      group.addListener(listener);
      lifecycle.addObserver(
          (LifecycleEventObserver)
              (source, event) -> {
                if (event == Lifecycle.Event.ON_DESTROY) {
                  group.removeListener(listener);
                }
              });
    }
  }

  static IllegalArgumentException duplicateKey(String key, String section) {
    return new IllegalArgumentException(
        "Two selectors have the selectorKey '"
            + key
            + "' in section '"
            + section
            + "'. Give each a key of its own.");
  }

  private static void collect(
      View view, Map<List<String>, Selector> found, List<SectionHeader> headers) {
    if (view instanceof SectionHeader header) {
      headers.add(header);
    } else if (view instanceof Selector selector && selector.getKey() != null) {
      String named = selector.getSectionName();
      String section = named != null ? named : DEFAULT_SECTION;
      if (found.put(Arrays.asList(section, selector.getKey()), selector) != null) {
        throw duplicateKey(selector.getKey(), section);
      }
    } else if (view instanceof ViewGroup group && !(view instanceof SelectorLayout)) {
      for (int i = 0; i < group.getChildCount(); i++) {
        collect(group.getChildAt(i), found, headers);
      }
    }
  }
}
