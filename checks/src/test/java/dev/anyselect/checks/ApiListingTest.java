package dev.anyselect.checks;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;

/** Holds the public classes and resources to the listing in {@code api/}. */
public final class ApiListingTest {
  @Test
  public void thePublicApiIsWhatTheListingSays() throws Exception {
    for (String module : Project.LIBRARIES) {
      List<String> lines = new ArrayList<>();
      Path classes = Project.classes(module);
      for (Path file : Project.files(classes, ".class")) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
        // Kotlin names the classes of its lambdas and inlined calls with a dollar and a digit.
        if (!name.matches(".*(\\.internal\\.|\\$\\d|\\$WhenMappings).*")) {
          describe(
              Class.forName(name.replace(".class", ""), false, getClass().getClassLoader()), lines);
        }
      }
      compare(module, lines);
    }
  }

  @Test
  public void thePublicResourcesAreWhatTheListingSays() throws IOException {
    Path values = Path.of("views/src/main/res/values");
    String attrs = Project.read(values.resolve("attrs.xml"));
    List<String> lines = new ArrayList<>();
    for (String entry :
        Project.matches("<public (name=.*\") />", Project.read(values.resolve("public.xml")))) {
      List<String> words = Project.matches("\"(.*?)\"", entry);
      String start = "<attr name=\"" + words.get(0) + "\"";
      List<String> details = new ArrayList<>(List.of(words.get(1), words.get(0)));
      details.addAll(Project.matches(start + " format=\"(.*?)\"", attrs));
      for (String body : Project.matches("(?s)" + start + ">(.*?)</attr>", attrs)) {
        Project.matches("<enum name=\"(.*)\" />", body)
            .forEach(each -> details.add(each.replace("\" value=\"", "=")));
      }
      lines.add(String.join(" ", details));
    }
    for (String styleable :
        Project.matches("(?s)<declare-styleable (.*?)</declare-styleable>", attrs)) {
      lines.add(
          "styleable "
              + String.join(" ", Project.matches("(?:^|<attr )name=\"(.*?)\"", styleable)));
    }
    compare("resources", lines);
  }

  private static void compare(String name, List<String> actual) throws IOException {
    Path listing = Project.ROOT.resolve("api/" + name + ".txt");
    for (Path released :
        Project.files(Project.ROOT.resolve("api/released"), File.separator + name + ".txt")) {
      assertWithMessage("What %s lists is released, and must never change or go.", released)
          .that(qualified(actual))
          .containsAtLeastElementsIn(qualified(Files.readAllLines(released)));
    }
    if (System.getProperty("renew") != null) {
      Files.createDirectories(listing.getParent());
      Files.write(listing, actual);
    }
    assertWithMessage(
            "The public API differs from %s. If that is meant, run ./run renew and commit the listing.",
            listing)
        .that(actual)
        .containsExactlyElementsIn(Files.readAllLines(listing))
        .inOrder();
  }

  /** Puts each member's class before it, so that a namesake elsewhere cannot stand in for it. */
  private static List<String> qualified(List<String> lines) {
    List<String> qualified = new ArrayList<>();
    String owner = "";
    for (String line : lines) {
      owner = line.startsWith(" ") ? owner : line;
      qualified.add(line.startsWith(" ") ? owner + line : line);
    }
    return qualified;
  }

  private static void describe(Class<?> type, List<String> lines) throws IllegalAccessException {
    for (Class<?> each = type; each != null; each = each.getEnclosingClass()) {
      if (!isVisible(each.getModifiers())) {
        return;
      }
    }
    List<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getAnnotatedSuperclass()),
                Stream.of(type.getAnnotatedInterfaces()))
            .map(AnnotatedType::toString)
            .filter(name -> !name.equals("java.lang.Object"))
            .toList();
    lines.add(
        type.toGenericString()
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
        .filter(ApiListingTest::isApi)
        .forEach(each -> members.add(signature(each) + modifiers(each)));
    members.stream()
        .map(
            line ->
                "  "
                    + line.replaceAll("\\b[a-z]\\w*\\.(?=\\w)", "")
                        .replace("Nullable()", "Nullable"))
        .sorted()
        .forEach(lines::add);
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
