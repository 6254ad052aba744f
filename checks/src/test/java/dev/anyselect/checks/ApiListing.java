package dev.anyselect.checks;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a class in the form of the listings in {@code api/}. */
final class ApiListing {
  private ApiListing() {}

  /**
   * Returns the declaration and then the members, indented; nothing if apps cannot see the type.
   */
  static List<String> of(Class<?> type) {
    for (Class<?> each = type; each != null; each = each.getEnclosingClass()) {
      if (!isVisible(each.getModifiers())) {
        return List.of();
      }
    }
    List<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getAnnotatedSuperclass()),
                Stream.of(type.getAnnotatedInterfaces()))
            .map(AnnotatedType::toString)
            .filter(name -> !name.equals("java.lang.Object"))
            .toList();
    List<String> lines = new ArrayList<>();
    // JDK 17 leaves "sealed" out of this string, and later JDKs do not.
    lines.add(
        (type.isSealed() && !type.isEnum() ? "sealed " : "")
            + type.toGenericString().replaceAll(" (non-)?sealed ", " ")
            + (supertypes.isEmpty() ? "" : " : " + String.join(", ", supertypes)));
    List<String> members = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if (isApi(field)) {
        Object value = field.getType().isPrimitive() ? " = " + constant(field) : "";
        members.add(field.getName() + ": " + field.getAnnotatedType() + value + modifiers(field));
      }
    }
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(each -> isApi(each) || blocksSubclasses(each))
        .forEach(each -> members.add(signature(each) + modifiers(each)));
    members.stream()
        .map(
            line ->
                "  "
                    + line.replaceAll("\\b[a-z]\\w*\\.(?=\\w)", "")
                        .replace("Nullable()", "Nullable"))
        .sorted()
        .forEach(lines::add);
    return lines;
  }

  private static String signature(Executable executable) {
    String parameters =
        Stream.of(executable.getAnnotatedParameterTypes())
            .map(Object::toString)
            .collect(Collectors.joining(", ", "(", ")"));
    String bounds =
        Stream.of(executable.getTypeParameters())
            .map(each -> " where " + each + ": " + Arrays.toString(each.getAnnotatedBounds()))
            .collect(Collectors.joining());
    return executable instanceof Method method
        ? method.getName() + parameters + ": " + method.getAnnotatedReturnType() + bounds
        : "<init>" + parameters;
  }

  /**
   * Reads the class file, as reflection would run a view's static initializer off the framework.
   */
  private static String constant(Field field) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String file =
        field
            .getDeclaringClass()
            .getResource(field.getDeclaringClass().getSimpleName() + ".class")
            .toString();
    java.util.spi.ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-constants", file);
    return Project.matches(" " + field.getName() + " = (.*);", listing.toString()).get(0);
  }

  private static String modifiers(Member member) {
    return " [" + Modifier.toString(member.getModifiers() & Modifier.methodModifiers()) + "]";
  }

  private static boolean isApi(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic() && !isKotlinInternal(member);
  }

  /** An app's subclass must implement every abstract method, even one that it cannot see. */
  private static boolean blocksSubclasses(Executable method) {
    return Modifier.isAbstract(method.getModifiers())
        && Stream.of(method.getDeclaringClass().getDeclaredConstructors())
            .anyMatch(ApiListing::isApi);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /**
   * What Kotlin calls internal is public in the class file, under a mangled name or with an
   * internal type.
   */
  private static boolean isKotlinInternal(Member member) {
    return (member.getName().contains("$") && !(member instanceof Constructor))
        || member.toString().contains(".compose.internal.");
  }
}
