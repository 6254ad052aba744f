package dev.anyselect.build;

import java.io.IOException;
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
 * Adds the module to a Maven repository: the folder in {@code -Drepository}, or {@code
 * target/repository} at the root. A library gets its JAR or AAR, sources, Javadoc, POM and Gradle
 * Module Metadata. A module with {@code pom} packaging becomes the BOM of all the libraries.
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
    Path written =
        isBom(module)
            ? repository.put(main, Pom.ofBom(project, libraries()))
            : putLibrary(repository, module, tools);
    repository.updateVersions(main);
    getLog().info("Wrote " + written);
  }

  private Path putLibrary(MavenRepository repository, BuildModule module, Toolchain tools)
      throws IOException {
    Artifact main = artifactOf(module);
    List<Artifact> dependencies = dependencies(module, tools);
    List<Artifact> others = libraries().stream().filter(each -> !each.equals(main)).toList();
    byte[] binary =
        module.isAndroid() ? Aar.of(module) : Archives.zip(Archives.read(module.classes()));
    GradleModule gradle = new GradleModule(main);
    gradle.addLibrary(binary, dependencies, others);
    for (String classifier : List.of("sources", "javadoc")) {
      Artifact artifact = withFileType(main, classifier, "jar");
      byte[] jar = classifier.equals("sources") ? sources(module) : javadoc(module);
      repository.put(artifact, jar);
      gradle.addDocumentation(artifact, jar);
    }
    repository.put(withFileType(main, "", "module"), gradle.toBytes());
    repository.put(
        withFileType(main, "", "pom"), Pom.ofLibrary(project, main.getExtension(), dependencies));
    return repository.put(main, binary);
  }

  /** Returns every published library, including those that {@code -pl} leaves out of this build. */
  private List<Artifact> libraries() {
    return session.getAllProjects().stream()
        .map(each -> new BuildModule(each, session))
        .filter(each -> each.hasGoal("publish") && !isBom(each))
        .map(PublishMojo::artifactOf)
        .toList();
  }

  private List<Artifact> dependencies(BuildModule module, Toolchain tools) throws IOException {
    List<Artifact> dependencies = new ArrayList<>();
    for (Dependency each : project.getDependencies()) {
      if (each.getScope().equals("compile")) {
        dependencies.add(
            libraries().stream()
                .filter(library -> library.getArtifactId().equals(each.getArtifactId()))
                .findFirst()
                .orElse(
                    new DefaultArtifact(
                        each.getGroupId(), each.getArtifactId(), "jar", each.getVersion())));
      }
    }
    for (String coordinates : module.property("android.libraries")) {
      Artifact each = new DefaultArtifact(coordinates);
      dependencies.add(withFileType(each, "", tools.resolver().packaging(each)));
    }
    return dependencies;
  }

  private static Artifact artifactOf(BuildModule module) {
    MavenProject project = module.project();
    String extension = module.isAndroid() ? "aar" : project.getPackaging();
    return new DefaultArtifact(
        project.getGroupId(), project.getArtifactId(), extension, project.getVersion());
  }

  private static Artifact withFileType(Artifact main, String classifier, String extension) {
    return new DefaultArtifact(
        main.getGroupId(), main.getArtifactId(), classifier, extension, main.getVersion());
  }

  private static boolean isBom(BuildModule module) {
    return module.project().getPackaging().equals("pom");
  }

  private static boolean isKotlin(BuildModule module) {
    return Files.exists(module.path("src/main/kotlin"));
  }

  private static byte[] sources(BuildModule module) throws IOException {
    return Archives.zip(
        Archives.read(module.path(isKotlin(module) ? "src/main/kotlin" : "src/main/java")));
  }

  private static byte[] javadoc(BuildModule module) throws IOException {
    if (isKotlin(module)) {
      return Archives.zip(Archives.read(module.path("target/dokka")));
    }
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
