package dev.anyselect.rule;

import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refers to a section by group and name, so that it does not leak a removed section. */
final class SectionRef {
  private final SelectorGroup group;
  private final String name;

  SectionRef(Section section) {
    group = section.getGroup();
    name = section.getName();
  }

  @Nullable Section find() {
    return group.findSection(name);
  }

  /** Adds the section to a set, and returns whether it exists. */
  boolean addTo(Set<Section> sections) {
    Section section = find();
    if (section != null) {
      sections.add(section);
    }
    return section != null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SectionRef that && group == that.group && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
