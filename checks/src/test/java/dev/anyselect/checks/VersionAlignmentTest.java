package dev.anyselect.checks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.anyselect.checks.Project.VERSION;
import static dev.anyselect.checks.Project.artifact;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.junit.Test;

/** Reads the published BOM and Gradle Module Metadata. It does not run Gradle. */
public final class VersionAlignmentTest {
  @Test
  public void theBomManagesEveryLibraryUnderItsOwnType() throws Exception {
    Model bom = pom("bom");
    assertThat(bom.getPackaging()).isEqualTo("pom");
    assertThat(bom.getParent()).isNull();
    assertThat(bom.getDependencies()).isEmpty();
    List<Dependency> managed = bom.getDependencyManagement().getDependencies();
    assertThat(managed.stream().map(VersionAlignmentTest::coordinates).toList())
        .isEqualTo(Project.LIBRARIES.stream().map(VersionAlignmentTest::coordinates).toList());
    // Maven applies a managed version only to a dependency of the same type.
    for (int i = 0; i < managed.size(); i++) {
      assertThat(managed.get(i).getType()).isEqualTo(pom(Project.LIBRARIES.get(i)).getPackaging());
    }
  }

  @Test
  public void eachLibraryConstrainsAllTheOthersForGradle() {
    for (String library : Project.LIBRARIES) {
      assertThat(Project.read(artifact(library, ".pom")))
          .contains("<!-- do_not_remove: published-with-gradle-metadata -->");
      for (String name : List.of("apiElements", "runtimeElements")) {
        assertWithMessage("%s of %s", name, library)
            .that(requirements(variant(library, name), "dependencyConstraints"))
            .containsExactlyElementsIn(
                Project.LIBRARIES.stream()
                    .filter(other -> !other.equals(library))
                    .map(VersionAlignmentTest::coordinates)
                    .toList());
      }
    }
  }

  @Test
  public void gradleGetsTheSameDependenciesAsMaven() throws Exception {
    for (String library : Project.LIBRARIES) {
      List<String> inPom =
          pom(library).getDependencies().stream().map(VersionAlignmentTest::coordinates).toList();
      for (String name : List.of("apiElements", "runtimeElements")) {
        assertThat(requirements(variant(library, name), "dependencies")).isEqualTo(inPom);
      }
    }
  }

  @Test
  public void eachGradleVariantDescribesAPublishedFile() throws Exception {
    for (String library : Project.LIBRARIES) {
      Path binary = artifact(library, "." + pom(library).getPackaging());
      assertDescribes(variant(library, "apiElements"), binary);
      assertDescribes(variant(library, "runtimeElements"), binary);
      assertDescribes(variant(library, "sourcesElements"), artifact(library, "-sources.jar"));
      assertDescribes(variant(library, "javadocElements"), artifact(library, "-javadoc.jar"));
    }
  }

  @Test
  public void gradleMetadataMeetsTheRulesOfItsFormat() {
    for (String library : Project.LIBRARIES) {
      JsonObject module = module(library);
      assertThat(module.keySet().iterator().next()).isEqualTo("formatVersion");
      assertThat(objects(module, "variants").stream().map(each -> each.get("attributes")).toList())
          .containsNoDuplicates();
    }
  }

  private static void assertDescribes(JsonObject variant, Path published) throws IOException {
    JsonObject file = objects(variant, "files").get(0);
    assertThat(file.get("url").getAsString()).isEqualTo(published.getFileName().toString());
    assertThat(file.get("size").getAsLong()).isEqualTo(Files.size(published));
    assertThat(file.get("sha256").getAsString())
        .isEqualTo(Files.readString(Path.of(published + ".sha256")));
  }

  private static List<String> requirements(JsonObject variant, String key) {
    return objects(variant, key).stream()
        .map(
            each ->
                String.join(
                    ":",
                    each.get("group").getAsString(),
                    each.get("module").getAsString(),
                    each.getAsJsonObject("version").get("requires").getAsString()))
        .toList();
  }

  private static JsonObject variant(String library, String name) {
    return objects(module(library), "variants").stream()
        .filter(each -> each.get("name").getAsString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<JsonObject> objects(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static JsonObject module(String library) {
    return JsonParser.parseString(Project.read(artifact(library, ".module"))).getAsJsonObject();
  }

  private static Model pom(String module) throws Exception {
    try (Reader reader = Files.newBufferedReader(artifact(module, ".pom"))) {
      return new MavenXpp3Reader().read(reader, /* strict= */ true);
    }
  }

  private static String coordinates(Dependency each) {
    return String.join(":", each.getGroupId(), each.getArtifactId(), each.getVersion());
  }

  private static String coordinates(String library) {
    return "dev.anyselect:anyselect-" + library + ":" + VERSION;
  }
}
