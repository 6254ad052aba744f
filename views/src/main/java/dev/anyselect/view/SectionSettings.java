package dev.anyselect.view;

import android.content.res.TypedArray;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mode and count that a {@link SelectorLayout} gives each of its sections. */
final class SectionSettings {
  private static final ChoiceMode[] MODES = {
    ChoiceMode.single(), ChoiceMode.singleOrNone(), ChoiceMode.multiple()
  };
  private static final Overflow[] OVERFLOWS = {
    Overflow.REFUSE, Overflow.DROP_OLDEST, Overflow.MAKE_UNAVAILABLE
  };

  String defaultName;

  /** Null leaves each section's mode as the app has set it. */
  private @Nullable ChoiceMode mode;

  private @Nullable Count count;
  private final List<Section> sections = new ArrayList<>();

  SectionSettings(TypedArray a) {
    String name = a.getString(R.styleable.SelectorLayout_selectorSection);
    defaultName = name != null ? name : Selectors.DEFAULT_SECTION;
    int modeIndex = a.getInt(R.styleable.SelectorLayout_selectorMode, -1);
    mode = modeIndex < 0 ? null : MODES[modeIndex];
    if (a.hasValue(R.styleable.SelectorLayout_selectorMinimum)
        || a.hasValue(R.styleable.SelectorLayout_selectorMaximum)) {
      int minimum = a.getInt(R.styleable.SelectorLayout_selectorMinimum, 0);
      int maximum = a.getInt(R.styleable.SelectorLayout_selectorMaximum, Integer.MAX_VALUE);
      Overflow overflow = OVERFLOWS[a.getInt(R.styleable.SelectorLayout_selectorOverflow, 0)];
      try {
        count = Count.between(minimum, maximum).whenFull(overflow);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "Check selectorMinimum and selectorMaximum. " + e.getMessage(), e);
      }
    }
  }

  @Nullable Count count() {
    return count;
  }

  /** Sets a section up, once. A mode that the app has given it since stands. */
  void applyTo(Section section) {
    if (sections.contains(section)) {
      return;
    }
    sections.add(section);
    if (mode != null && section.getMode().equals(ChoiceMode.single())) {
      section.setMode(mode);
    }
    if (count != null) {
      section.getGroup().addRule(count.forSection(section));
    }
  }

  void forgetSections() {
    sections.clear();
  }

  void setMode(SelectorGroup group, ChoiceMode next) {
    group.batch(
        () -> {
          for (Section section : sections) {
            section.setMode(next);
          }
        });
    mode = next;
  }

  void setCount(SelectorGroup group, @Nullable Count next) {
    group.batch(
        () -> {
          for (Section section : sections) {
            if (count != null) {
              group.removeRule(count.forSection(section));
            }
            if (next != null) {
              group.addRule(next.forSection(section));
            }
          }
        });
    count = next;
  }
}
