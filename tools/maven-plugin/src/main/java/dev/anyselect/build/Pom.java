package dev.anyselect.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;

/** Writes the published POMs, which have no parent and no properties. */
final class Pom {
  private static final String DEPENDENCY =
      """
      <dependency>
        <groupId>%s</groupId>
        <artifactId>%s</artifactId>
        <version>%s</version>
        <type>%s</type>
      </dependency>
      """;

  /** Gradle reads the {@code .module} file only if the POM has this comment. */
  private static final String GRADLE_MARKER =
      "  <!-- do_not_remove: published-with-gradle-metadata -->\n";

  private Pom() {}

  static byte[] ofLibrary(MavenProject project, String packaging, List<Artifact> dependencies)
      throws IOException {
    return of(project, GRADLE_MARKER, packaging, dependencies(dependencies));
  }

  static byte[] ofBom(MavenProject project, List<Artifact> libraries) throws IOException {
    return of(project, "", "pom", element("dependencyManagement", dependencies(libraries)));
  }

  private static byte[] of(MavenProject project, String comment, String packaging, String body)
      throws IOException {
    String template;
    try (InputStream in = Pom.class.getResourceAsStream("pom.template")) {
      template = new String(in.readAllBytes(), UTF_8);
    }
    return template
        .formatted(
            comment,
            project.getGroupId(),
            project.getArtifactId(),
            project.getVersion(),
            packaging,
            project.getName(),
            project.getDescription(),
            body.indent(2))
        .getBytes(UTF_8);
  }

  private static String dependencies(List<Artifact> artifacts) {
    return element(
        "dependencies",
        artifacts.stream()
            .map(
                each ->
                    DEPENDENCY.formatted(
                        each.getGroupId(),
                        each.getArtifactId(),
                        each.getVersion(),
                        each.getExtension()))
            .collect(Collectors.joining()));
  }

  private static String element(String tag, String children) {
    return "<" + tag + ">\n" + children.indent(2) + "</" + tag + ">\n";
  }
}
