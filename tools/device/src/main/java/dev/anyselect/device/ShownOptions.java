package dev.anyselect.device;

import android.view.View;
import android.widget.Checkable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/**
 * Compares what each option on screen shows with what its selection says. It uses reflection,
 * because the libraries' own tests depend on this module.
 */
final class ShownOptions {
  private ShownOptions() {}

  /** Describes each view or composable below {@code root} that is checked wrongly. */
  static List<String> faults(View root) {
    List<String> faults = new ArrayList<>();
    for (View view : Views.all(root, View.class)) {
      Object option = view.isShown() && view instanceof Checkable ? optionOf(view) : null;
      if (option != null) {
        compare(option, ((Checkable) view).isChecked(), faults);
      }
    }
    for (Nodes.Node node : Nodes.all(root)) {
      Object option = node.info().isCheckable() ? optionOf(node) : null;
      if (option != null) {
        compare(option, node.info().isChecked(), faults);
      }
    }
    return faults;
  }

  private static void compare(Object option, boolean checked, List<String> faults) {
    if (!call(option, "isSelected").equals(checked) && !call(option, "isRemoved").equals(true)) {
      faults.add(option + " is shown as " + (checked ? "checked" : "not checked"));
    }
  }

  private static @Nullable Object optionOf(View view) {
    return ReflectionHelpers.callStaticMethod(
        view.getClass().getClassLoader(),
        "dev.anyselect.view.Selectors",
        "getOption",
        ClassParameter.from(View.class, view));
  }

  private static @Nullable Object optionOf(Nodes.Node node) {
    Object top = call(call(node.host(), "getSemanticsOwner"), "getUnmergedRootSemanticsNode");
    Deque<Object> left = new ArrayDeque<>(List.of(top));
    while (!left.isEmpty()) {
      Object semantics = left.pop();
      left.addAll((List<?>) call(semantics, "getChildren"));
      if (call(semantics, "getId").equals(node.id())) {
        for (Object property : (Iterable<?>) call(semantics, "getConfig")) {
          Map.Entry<?, ?> entry = (Map.Entry<?, ?>) property;
          if (call(entry.getKey(), "getName").equals("Option")) {
            return call(entry.getValue(), "getOption");
          }
        }
      }
    }
    return null;
  }

  private static Object call(Object target, String getter) {
    return ReflectionHelpers.callInstanceMethod(target, getter);
  }
}
