package dev.anyselect.checks;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.checks.Project.artifact;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.Test;

/** Looks at the repository that this build has written. */
public final class ArtifactsTest {
  @Test
  public void eachPomStandsAloneAndListsOnlyRuntimeDependencies() {
    Map.of(
            "core",
            List.of("jspecify"),
            "views",
            List.of(
                "anyselect-core",
                "jspecify",
                "annotation",
                "core",
                "lifecycle-runtime",
                "savedstate"),
            "recycler",
            List.of("anyselect-views", "jspecify", "recyclerview"),
            "compose",
            List.of("anyselect-views", "jspecify", "foundation-android", "kotlin-stdlib"))
        .forEach(
            (module, dependencies) -> {
              String pom = Project.read(artifact(module, ".pom"));
              assertThat(Project.matches("(?s)<dependency>.*?<artifactId>(.*?)<", pom))
                  .isEqualTo(dependencies);
              assertThat(pom).doesNotContainMatch("<parent>|\\$\\{|<repositories>");
              assertThat(pom)
                  .contains(module.equals("core") ? "<packaging>jar<" : "<packaging>aar<");
            });
  }

  @Test
  public void eachAarHasTheExpectedShapeAndNoRClass() throws IOException {
    for (String module : List.of("views", "recycler", "compose")) {
      Map<String, byte[]> aar = unzip(Files.readAllBytes(artifact(module, ".aar")));
      assertThat(aar.keySet())
          .containsAtLeast(
              "AndroidManifest.xml",
              "classes.jar",
              "R.txt",
              "public.txt",
              "proguard.txt",
              "META-INF/com/android/build/gradle/aar-metadata.properties");
      Set<String> classes = unzip(aar.get("classes.jar")).keySet();
      assertThat(classes).isNotEmpty();
      assertThat(classes.stream().filter(name -> name.matches(".*/R(\\$.*)?\\.class")).toList())
          .isEmpty();
    }
  }

  @Test
  public void everyResourceHasOurPrefix() throws IOException {
    String symbols =
        new String(unzip(Files.readAllBytes(artifact("views", ".aar"))).get("R.txt"), UTF_8);
    List<String> names = Project.matches("(?m)^int (?!styleable)\\w+ (\\w+)", symbols);
    assertThat(names).contains("selectorKey");
    // aapt2 gives each value of an enum attribute an id, which any library may share.
    List<String> shared = Project.matches("(\\w+)=", Project.read(Path.of("api/resources.txt")));
    names = names.stream().filter(name -> !shared.contains(name)).toList();
    assertThat(
            names.stream()
                .filter(
                    name -> !name.matches("(selector|flow)[A-Z].*|anyselect_.*|\\w+_AnySelect_.*"))
                .toList())
        .isEmpty();
  }

  @Test
  public void sourcesAndJavadocComeWithEach() throws IOException {
    for (String module : Project.LIBRARIES) {
      assertThat(unzip(Files.readAllBytes(artifact(module, "-sources.jar"))).keySet().toString())
          .containsMatch("package-info.java|OptionState.kt");
      if (!module.equals("compose") || System.getProperty("thorough") != null) {
        assertThat(unzip(Files.readAllBytes(artifact(module, "-javadoc.jar"))))
            .containsKey("index.html");
      }
    }
  }

  /** Gradle itself checks each AAR's own demands against these, in {@code ./run gradle oldest}. */
  @Test
  public void theReadmeNamesTheOldestVersionsThatAreBuilt() {
    String readme = Project.read(Path.of("README.md"));
    List<String> builds =
        Project.matches("(-Pagp=\\d.*) :", Project.read(Path.of("tools/gradle.sh")));
    assertThat(builds).hasSize(2);
    for (String build : builds) {
      List<String> versions = Project.matches("-P(?:agp|sdk)=(\\S+)", build);
      assertThat(readme).contains("| %s | %s |".formatted(versions.get(1), versions.get(0)));
    }
  }

  private static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    return files;
  }
}
