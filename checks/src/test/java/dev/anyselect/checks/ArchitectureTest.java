package dev.anyselect.checks;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.Assert.assertThrows;

import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaEnumConstant;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.Test;

/** Holds the compiled classes to the layers that {@code docs/architecture.md} states. */
public final class ArchitectureTest {
  private static final String CORE =
      "java\\.(lang|util|nio).*|org\\.jspecify\\.annotations|dev\\.anyselect(\\.rule|\\.internal)?";
  private static final String VIEWS =
      CORE
          + "|java\\.(io|text)|org\\.xmlpull\\.v1|android(\\..*)?|androidx\\.(annotation|core|emoji2|lifecycle|savedstate).*|dev\\.anyselect\\.view.*"
          + "|com\\.google\\.android\\.material\\.(button|card|chip)";
  private static final String RECYCLER =
      VIEWS + "|androidx\\.recyclerview\\.widget|dev\\.anyselect\\.recycler.*";
  private static final String COMPOSE =
      VIEWS
          + "|kotlinx?(\\..*)?|org\\.jetbrains\\.annotations|androidx\\.compose\\.(runtime|ui|foundation).*|dev\\.anyselect\\.compose.*";

  @Test
  public void eachModuleUsesOnlyTheModulesAndLibrariesBelowIt() {
    Map.of("core", CORE, "views", VIEWS, "recycler", RECYCLER, "compose", COMPOSE)
        .forEach(ArchitectureTest::checkUsesOnly);
  }

  @Test
  public void usingALibraryThatIsNotAllowedFails() {
    AssertionError failure =
        assertThrows(
            AssertionError.class, () -> checkUsesOnly("views", CORE + "|dev\\.anyselect\\.view.*"));
    assertThat(failure).hasMessageThat().contains("android.view.View");
  }

  @Test
  public void packagesFollowTheOrderOnTheArchitecturePage() {
    checkOrder("core", documentedOrder("core"));
    checkOrder("views", documentedOrder("views"));
  }

  @Test
  public void aFalseOrderFails() {
    List<String> order = new ArrayList<>(documentedOrder("views"));
    Collections.swap(
        order,
        order.indexOf("dev.anyselect.view.internal.binding"),
        order.indexOf("dev.anyselect.view.internal.range"));
    AssertionError failure = assertThrows(AssertionError.class, () -> checkOrder("views", order));
    assertThat(failure).hasMessageThat().contains("KeyCommand");
  }

  @Test
  public void aPackageThatThePageOmitsFails() {
    List<String> order = new ArrayList<>(documentedOrder("views"));
    order.remove("dev.anyselect.view.internal.flow");
    AssertionError failure = assertThrows(AssertionError.class, () -> checkOrder("views", order));
    assertThat(failure).hasMessageThat().contains("FlowRows");
  }

  /** The core's internal classes are exempt, as the annotation is AndroidX's. */
  @Test
  public void internalClassesThatOtherModulesUseAreRestricted() {
    Set<String> shared = new TreeSet<>();
    for (String module : List.of("recycler", "compose")) {
      classesOf(module).stream()
          .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
          .map(dependency -> dependency.getTargetClass().getBaseComponentType().getName())
          .filter(name -> name.startsWith("dev.anyselect.view.internal."))
          // The annotation also covers nested classes.
          .forEach(name -> shared.add(name.replaceAll("\\$.*", "")));
    }
    classes()
        .that(describe("another module uses", type -> shared.contains(type.getName())))
        .should()
        .beAnnotatedWith(
            describe("@RestrictTo(LIBRARY_GROUP)", ArchitectureTest::restrictsToLibraryGroup))
        .check(classesOf("views"));
  }

  private static boolean restrictsToLibraryGroup(JavaAnnotation<?> annotation) {
    return annotation.getRawType().getName().equals("androidx.annotation.RestrictTo")
        && annotation.get("value").orElseThrow() instanceof JavaEnumConstant[] scopes
        && Stream.of(scopes).map(JavaEnumConstant::name).toList().equals(List.of("LIBRARY_GROUP"));
  }

  private static void checkUsesOnly(String module, String packages) {
    classes()
        .should()
        .onlyDependOnClassesThat(
            describe(
                "reside in " + packages,
                type ->
                    type.getBaseComponentType().isPrimitive()
                        || type.getPackageName().matches(packages)))
        .check(classesOf(module));
  }

  /** A package with no classes fails too, as ArchUnit rejects a rule that checks nothing. */
  private static void checkOrder(String module, List<String> order) {
    JavaClasses classes = classesOf(module);
    classes()
        .should()
        .resideInAnyPackage(order.toArray(String[]::new))
        .because("docs/architecture.md lists every package")
        .check(classes);
    for (int i = 0; i < order.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(i))
          .should()
          .dependOnClassesThat(
              resideInAnyPackage(order.subList(0, i).toArray(String[]::new))
                  // Every package may use the resources.
                  .and(not(nameMatching(".*\\.R(\\$\\w+)?"))))
          .because("docs/architecture.md lists those above it")
          .check(classes);
    }
  }

  /** Returns the first column of the table under the module's heading, from top to bottom. */
  private static List<String> documentedOrder(String module) {
    String page = Project.read(Path.of("docs/architecture.md"));
    String section = Project.matches("(?s)## Packages of `" + module + "`(.*?)\n## ", page).get(0);
    return Project.matches("(?m)^\\| `(dev\\.anyselect.*?)` \\|", section);
  }

  private static JavaClasses classesOf(String module) {
    return new ClassFileImporter().importPath(Project.classes(module));
  }
}
