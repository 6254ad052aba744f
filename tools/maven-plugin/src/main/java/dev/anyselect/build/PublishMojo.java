package dev.anyselect.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.maven.model.Dependency;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/**
 * Adds the module's JAR or AAR, sources, Javadoc and a stand-alone POM to a Maven repository: the
 * folder in {@code -Drepository}, or {@code target/repository} at the root.
 */
@Mojo(name = "publish", requiresDependencyResolution = ResolutionScope.COMPILE)
public final class PublishMojo extends AndroidMojo {

  @Override
  void run(BuildModule module, Toolchain tools) throws IOException {
    String target = session.getUserProperties().getProperty("repository");
    if (target == null && isSet("maven.test.skip")) {
      return;
    }
    MavenRepository repository =
        new MavenRepository(root().resolve(target == null ? "target/repository" : target));
    Artifact main = artifactOf(module);
    byte[] binary =
        module.isAndroid() ? Aar.of(module) : CompactZip.of(Archives.read(module.classes()));
    boolean kotlin = Files.exists(module.path("src/main/kotlin"));
    byte[] sources =
        Archives.zip(Archives.read(module.path(kotlin ? "src/main/kotlin" : "src/main/java")));
    byte[] docs =
        kotlin ? Archives.zip(Archives.read(module.path("target/dokka"))) : javadoc(module);
    String pom =
        fill(
            "pom.template",
            main.getGroupId(),
            main.getArtifactId(),
            main.getVersion(),
            main.getExtension(),
            project.getName(),
            project.getDescription(),
            dependencies(module, tools));
    Path written = repository.put(main, binary);
    repository.put(sibling(main, "sources", "jar"), sources);
    repository.put(sibling(main, "javadoc", "jar"), docs);
    repository.put(sibling(main, "", "pom"), pom.getBytes(UTF_8));
    repository.updateVersions(main);
    getLog().info("Wrote " + written);
  }

  private static Artifact artifactOf(BuildModule module) {
    MavenProject project = module.project();
    return new DefaultArtifact(
        project.getGroupId(), project.getArtifactId(), packaging(module), project.getVersion());
  }

  private static Artifact sibling(Artifact main, String classifier, String extension) {
    return new DefaultArtifact(
        main.getGroupId(), main.getArtifactId(), classifier, extension, main.getVersion());
  }

  private String dependencies(BuildModule module, Toolchain tools) throws IOException {
    StringBuilder xml = new StringBuilder();
    for (Dependency each : project.getDependencies()) {
      if (each.getScope().equals("compile")) {
        String type =
            module.withUpstream(/* forTests= */ false).stream()
                .filter(other -> other.project().getArtifactId().equals(each.getArtifactId()))
                .map(PublishMojo::packaging)
                .findFirst()
                .orElse("jar");
        xml.append(
            fill(
                "dependency.template",
                each.getGroupId(),
                each.getArtifactId(),
                each.getVersion(),
                type));
      }
    }
    for (String coordinates : module.property("android.libraries")) {
      Artifact each = new DefaultArtifact(coordinates);
      String type = tools.resolver().packaging(each);
      xml.append(
          fill(
              "dependency.template",
              each.getGroupId(),
              each.getArtifactId(),
              each.getVersion(),
              type));
    }
    return xml.toString();
  }

  private static String fill(String template, Object... values) throws IOException {
    try (InputStream in = PublishMojo.class.getResourceAsStream(template)) {
      return new String(in.readAllBytes(), UTF_8).formatted(values);
    }
  }

  private static String packaging(BuildModule module) {
    return module.isAndroid() ? "aar" : "jar";
  }

  private static byte[] javadoc(BuildModule module) throws IOException {
    Path output = module.work("javadoc");
    Archives.delete(output);
    List<Object> arguments = new ArrayList<>(List.of("-quiet", "-notimestamp", "-Werror"));
    Collections.addAll(arguments, "-J-XX:TieredStopAtLevel=1", "-J-Duser.language=en");
    Collections.addAll(arguments, "-Xdoclint:all,-missing", "-encoding", "UTF-8", "-d", output);
    Collections.addAll(
        arguments, "-cp", Toolchain.classpath(module.classpath(/* withTests= */ false)));
    Path sources = module.path("src/main/java");
    for (Path file : Archives.filesIn(sources)) {
      if (!sources.relativize(file).toString().contains("internal")) {
        arguments.add(file);
      }
    }
    Toolchain.jdk("javadoc", arguments);
    return Archives.zip(Archives.read(output));
  }
}
