package dev.anyselect.view.internal.binding;

import android.view.View;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/** How a container binds a section header without knowing its class. The header holds it. */
public interface HeaderBinding {
  /** Shows the section that the header names, or else this one, unless the app has bound it. */
  void bindByDefault(SelectorGroup group, String defaultName);

  static @Nullable HeaderBinding of(View view) {
    return view.getTag(R.id.anyselect_binding) instanceof HeaderBinding header ? header : null;
  }
}
