package dev.anyselect.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the differences between two API listings that could break an app. */
final class ApiCompatibility {
  /** A line that is not indented, which is a type or a resource, and the lines below it. */
  private record Entry(String declaration, List<String> members) {}

  private ApiCompatibility() {}

  static List<String> breakingChanges(List<String> released, List<String> current) {
    List<String> changes = new ArrayList<>();
    Map<String, Entry> entries = byName(current);
    byName(released)
        .forEach(
            (name, before) -> {
              Entry after = entries.get(name);
              if (after == null) {
                changes.add(name + " was removed or changed");
              } else {
                compare(name, before, after, changes);
              }
            });
    return changes;
  }

  private static void compare(String name, Entry before, Entry after, List<String> changes) {
    if (isFinal(after) && !isFinal(before)) {
      changes.add(name + " was made final");
    } else if (!after.declaration().equals(before.declaration())) {
      changes.add(name + " is now declared as " + after.declaration());
    }
    for (String member : before.members()) {
      if (after.members().stream().noneMatch(each -> replaces(each, member))) {
        changes.add(name + " lost " + member);
      }
    }
    for (String member : after.members()) {
      if (member.endsWith("abstract]") && !before.members().contains(member)) {
        changes.add(name + " has a new abstract method, " + member);
      }
    }
  }

  /**
   * Whether a current member can stand in for a released one. A static method's parameter may gain
   * a {@code ? extends} wildcard, because callers still compile and nothing overrides the method.
   */
  private static boolean replaces(String current, String released) {
    String wildcardInParameter = "\\? extends (@Nullable )?(?=.*\\): .* static])";
    return current.equals(released) || current.replaceAll(wildcardInParameter, "").equals(released);
  }

  private static boolean isFinal(Entry type) {
    return type.declaration().contains(" final ");
  }

  /**
   * A styleable's members are its attributes. Any other resource has none, and its whole line
   * serves as its name.
   */
  private static Map<String, Entry> byName(List<String> listing) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    List<String> members = new ArrayList<>();
    for (String line : listing) {
      if (line.startsWith(" ")) {
        members.add(line.strip());
      } else if (line.startsWith("styleable ")) {
        List<String> words = List.of(line.split(" ", -1));
        String name = "styleable " + words.get(1);
        entries.put(name, new Entry(name, words.subList(2, words.size())));
      } else {
        members = new ArrayList<>();
        List<String> type = Project.matches(" @?(?:class|interface|enum|record) ([\\w.$]+)", line);
        entries.put(type.isEmpty() ? line : type.get(0), new Entry(line, members));
      }
    }
    return entries;
  }
}
