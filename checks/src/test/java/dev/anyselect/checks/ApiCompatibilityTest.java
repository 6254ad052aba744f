package dev.anyselect.checks;

import static com.google.common.truth.Truth.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Compiles two versions of a type, and compares their listings as the API check does. */
public final class ApiCompatibilityTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aNewAbstractMethodInAnInterfaceBreaks() throws Exception {
    assertThat(changes("interface A { void f(); }", "interface A { void f(); void g(); }"))
        .containsExactly("A has a new abstract method, g(): void [public abstract]");
  }

  @Test
  public void aNewAbstractMethodInAClassBreaksEvenIfAppsCannotSeeIt() throws Exception {
    assertThat(changes("abstract class A {}", "abstract class A { protected abstract void g(); }"))
        .containsExactly("A has a new abstract method, g(): void [protected abstract]");
    assertThat(changes("abstract class A {}", "abstract class A { abstract void g(); }"))
        .containsExactly("A has a new abstract method, g(): void [abstract]");
  }

  @Test
  public void aClassMadeFinalBreaks() throws Exception {
    assertThat(changes("class A {}", "final class A {}")).containsExactly("A was made final");
  }

  @Test
  public void aTypeMadeSealedBreaks() throws Exception {
    assertThat(changes("interface A {}", "sealed interface A {} final class B implements A {}"))
        .containsExactly("A is now declared as sealed public abstract interface A");
  }

  @Test
  public void aMethodRemovedOrMadeFinalBreaks() throws Exception {
    String released = "class A { public void f() {} }";
    assertThat(changes(released, "class A {}")).containsExactly("A lost f(): void [public]");
    assertThat(changes(released, "class A { public final void f() {} }"))
        .containsExactly("A lost f(): void [public]");
  }

  @Test
  public void aNewMethodWithABodyIsCompatible() throws Exception {
    assertThat(
            changes("interface A { void f(); }", "interface A { void f(); default void g() {} }"))
        .isEmpty();
  }

  @Test
  public void onlyAParameterOfAStaticMethodMayGainAWildcard() throws Exception {
    String takes = "class A { public %s void f(Class<%s Number> type) {} }";
    String returns = "class A { public static Class<%s Number> f() { return null; } }";
    assertThat(changes(takes.formatted("static", ""), takes.formatted("static", "? extends")))
        .isEmpty();
    assertThat(changes(takes.formatted("static", "? extends"), takes.formatted("static", "")))
        .hasSize(1);
    assertThat(changes(takes.formatted("", ""), takes.formatted("", "? extends"))).hasSize(1);
    assertThat(changes(returns.formatted(""), returns.formatted("? extends"))).hasSize(1);
  }

  @Test
  public void aNewTypeMayHaveAbstractMethods() throws Exception {
    assertThat(ApiCompatibility.breakingChanges(List.of(), listing("interface A { void f(); }")))
        .isEmpty();
  }

  @Test
  public void aRemovedTypeOrAChangedResourceBreaks() throws Exception {
    assertThat(ApiCompatibility.breakingChanges(listing("class A {}"), List.of()))
        .containsExactly("A was removed or changed");
    assertThat(ApiCompatibility.breakingChanges(List.of("attr a string"), List.of("attr a color")))
        .containsExactly("attr a string was removed or changed");
  }

  private List<String> changes(String released, String current) throws Exception {
    return ApiCompatibility.breakingChanges(listing(released), listing(current));
  }

  private List<String> listing(String type) throws Exception {
    Path root = folder.newFolder().toPath();
    String source = Files.writeString(root.resolve("A.java"), "public " + type).toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", "", source))
        .isEqualTo(0);
    try (URLClassLoader classes = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
      return ApiListing.of(classes.loadClass("A"));
    }
  }

  @Test
  public void aStyleableMayGainAnAttributeButNotLoseOne() {
    List<String> one = List.of("styleable Header text");
    List<String> two = List.of("styleable Header hint text");

    assertThat(ApiCompatibility.breakingChanges(one, two)).isEmpty();
    assertThat(ApiCompatibility.breakingChanges(two, one))
        .containsExactly("styleable Header lost hint");
  }
}
