package dev.anyselect.checks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Keeps the README and the manual true to the code. */
public final class ManualTest {
  private static final List<Path> PAGES =
      Stream.concat(
              Stream.of(
                  Project.ROOT.resolve("README.md"),
                  Project.ROOT.resolve("CHANGELOG.md"),
                  Project.ROOT.resolve("CONTRIBUTING.md")),
              Project.files(Project.ROOT.resolve("docs"), ".md").stream())
          .toList();
  private static final String IMPORTS =
      Stream.of(
              "android.app",
              "android.os",
              "android.view",
              "android.widget",
              "androidx.lifecycle",
              "androidx.recyclerview.widget",
              "com.google.android.material.button",
              "dev.anyselect",
              "dev.anyselect.rule",
              "dev.anyselect.view",
              "dev.anyselect.view.look",
              "dev.anyselect.recycler",
              "java.util")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** A page's Java, in order, is the body of one method of a {@link ManualScreen}. */
  @Test
  public void allJavaCompiles() throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.getRoot().toString()));
    for (Path page : PAGES) {
      String code = String.join("\n", blocks(page, "java"));
      String name = page.getFileName().toString().replaceAll("\\W", "_");
      String source =
          "%s abstract class %s extends %s { %s void run() throws Exception {\n%s\n}}"
              .formatted(IMPORTS, name, ManualScreen.class.getName(), resourcesOf(code), code);
      arguments.add(
          Files.writeString(folder.getRoot().toPath().resolve(name + ".java"), source).toString());
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertWithMessage(log.toString(UTF_8)).that(status).isEqualTo(0);
    assertThat(blocks(Path.of("docs/selection.md"), "java")).isNotEmpty();
  }

  @Test
  public void allKotlinIsTakenFromATestThatRuns() {
    String test =
        Stream.of("checks", "compose", "gallery")
            .flatMap(
                module ->
                    Project.files(Project.ROOT.resolve(module + "/src/test/kotlin"), ".kt")
                        .stream())
            .map(Project::read)
            .collect(Collectors.joining())
            // The framework jar marks findViewById as nullable. The SDK that apps use does not.
            .replaceAll("(findViewById[^()]*\\([^()]*\\))!!", "$1")
            .replaceAll("\\s+", " ");
    List<String> blocks = PAGES.stream().flatMap(page -> blocks(page, "kotlin").stream()).toList();
    assertThat(blocks).isNotEmpty();
    blocks.forEach(block -> assertIsIn(test, block));
  }

  @Test
  public void allXmlIsTakenFromAResourceThatTestsInflate() {
    String resources =
        Project.files(Project.ROOT.resolve("checks/src/test/res"), ".xml").stream()
            .map(Project::read)
            .collect(Collectors.joining())
            .replaceAll("\\s+", " ");
    List<String> blocks = PAGES.stream().flatMap(page -> fenced(page, "xml").stream()).toList();
    assertThat(blocks).isNotEmpty();
    blocks.forEach(block -> assertIsIn(resources, block));
  }

  @Test
  public void allXmlNamesPublicClassesAndAttributes() {
    String api =
        Project.read(Path.of("api/views.txt")) + Project.read(Path.of("api/resources.txt"));
    String xml =
        PAGES.stream().flatMap(page -> blocks(page, "xml").stream()).collect(Collectors.joining());
    List<String> names =
        Project.matches("(?:</?(?=dev\\.)|app:|parent=\"(?=Widget))([\\w.]+)", xml);
    assertThat(names).isNotEmpty();
    names.forEach(name -> assertWithMessage(name).that(api).containsMatch(" " + name + "\\b"));
  }

  @Test
  public void everyPublicResourceIsInTheManual() {
    String page = Project.read(Path.of("docs/attributes.md"));
    Project.matches(
            "(?m)^(?:attr|style|string|plurals) (\\S+)", Project.read(Path.of("api/resources.txt")))
        .forEach(name -> assertThat(page).contains(name + "`"));
  }

  @Test
  public void theReadmeAndTheGalleryNameTheCurrentVersion() {
    assertThat(Project.read(Path.of("README.md"))).contains("anyselect-bom:" + Project.VERSION);
    assertThat(Project.read(Path.of("studio/gradle/libs.versions.toml")))
        .contains("anyselect = \"" + Project.VERSION + "\"");
  }

  @Test
  public void everyLinkAndPictureExists() {
    for (Path page : PAGES) {
      for (String link : Project.matches("\\]\\((?!http)([^)#]+)", Project.read(page))) {
        assertWithMessage("%s in %s", link, page)
            .that(Files.exists(page.resolveSibling(link)))
            .isTrue();
      }
    }
  }

  @Test
  public void everyLinkToAHeadingFindsIt() {
    for (Path page : PAGES) {
      for (String link : Project.matches("\\]\\((?!http)([^)#]*#[^)]+)", Project.read(page))) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        assertWithMessage("%s in %s", link, page).that(anchorsOf(target)).contains(parts[1]);
      }
    }
  }

  private static void assertIsIn(String sources, String block) {
    assertWithMessage("No test has this sample:\n%s", block)
        .that(sources.contains(block.strip().replaceAll("\\s+", " ")))
        .isTrue();
  }

  /** Returns the anchors that GitHub gives a page's headings. */
  private static List<String> anchorsOf(Path page) {
    return Project.matches("(?m)^#+ (.*)", Project.read(page)).stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<String> fenced(Path page, String language) {
    return Project.matches("(?s)```" + language + "\n(.*?)```", Project.read(page));
  }

  /** Returns the blocks in a language. A diff counts as what it leaves, in XML if it has a tag. */
  private static List<String> blocks(Path page, String language) {
    List<String> blocks = new ArrayList<>(fenced(page, language));
    for (String diff : fenced(page, "diff")) {
      String result = diff.replaceAll("(?m)^-.*$|^\\+", "");
      if (language.equals(result.strip().startsWith("<") ? "xml" : "java")) {
        blocks.add(result);
      }
    }
    return blocks;
  }

  /** Declares the app's own resources that some code names. */
  private static String resourcesOf(String code) {
    return Stream.of("id", "layout", "string")
        .map(
            type ->
                Project.matches("\\bR\\." + type + "\\.(\\w+)", code).stream()
                    .distinct()
                    .map(name -> "int " + name + " = 0;")
                    .collect(Collectors.joining("", "interface " + type + " {", "}")))
        .collect(Collectors.joining("", "interface R {", "}"));
  }
}
