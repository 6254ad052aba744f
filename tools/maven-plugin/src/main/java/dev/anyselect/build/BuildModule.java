package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/** One module of this build, in the standard Android source layout. */
record BuildModule(MavenProject project, MavenSession session) {
  Path path(String relative) {
    return project.getBasedir().toPath().resolve(relative);
  }

  /** Returns a place for the steps' own output. */
  Path work(String name) {
    return path("target/android").resolve(name);
  }

  Path classes() {
    return Path.of(project.getBuild().getOutputDirectory());
  }

  Path manifest() {
    return asLibrary().manifest();
  }

  /**
   * Gradle wants an app's package and API levels left out of its manifest, but aapt2, Lint and
   * Robolectric read them there. If {@code android.namespace} is set, this writes a copy with them.
   */
  void completeManifest() throws IOException {
    for (String namespace : property("android.namespace")) {
      String start =
          """
          $1 package="%s" android:versionCode="1" android:versionName="1">
          <uses-sdk android:minSdkVersion="%d" android:targetSdkVersion="%d" />\
          """
              .formatted(namespace, Toolchain.MIN_SDK, Toolchain.TARGET_SDK);
      String source = Files.readString(path("src/main/AndroidManifest.xml"));
      Archives.write(work("AndroidManifest.xml"), source.replaceFirst("(<manifest[^>]*)>", start));
    }
  }

  boolean isAndroid() {
    return Files.exists(manifest());
  }

  boolean isApplication() throws IOException {
    return isAndroid() && !Xml.elements(manifest(), "application").isEmpty();
  }

  boolean hasGoal(String goal) {
    return project.getBuildPlugins().stream()
        .flatMap(plugin -> plugin.getExecutions().stream())
        .anyMatch(execution -> execution.getGoals().contains(goal));
  }

  /** Returns the words of a POM property, which {@code -D} overrides. */
  List<String> property(String name) {
    String value =
        session
            .getUserProperties()
            .getProperty(name, project.getProperties().getProperty(name, ""))
            .strip();
    return value.isEmpty() ? List.of() : List.of(value.split("\\s+"));
  }

  /** Returns the modules that this one depends on, then this one. */
  List<BuildModule> withUpstream(boolean forTests) {
    Set<BuildModule> modules = new LinkedHashSet<>();
    for (Dependency dependency : project.getDependencies()) {
      for (MavenProject other : session.getProjects()) {
        if (other.getArtifactId().equals(dependency.getArtifactId())
            && (forTests || !"test".equals(dependency.getScope()))) {
          modules.addAll(new BuildModule(other, session).withUpstream(false));
        }
      }
    }
    modules.add(this);
    return List.copyOf(modules);
  }

  /** Returns the coordinates of the Android libraries that this and its upstream modules name. */
  List<String> libraryCoordinates(boolean forTests) {
    List<String> coordinates = new ArrayList<>();
    withUpstream(forTests).forEach(each -> coordinates.addAll(each.property("android.libraries")));
    if (forTests) {
      coordinates.addAll(property("android.testLibraries"));
    }
    return coordinates;
  }

  /** Returns those libraries and the Android modules, each after those that it depends on. */
  List<Library> libraries(Toolchain tools, boolean forTests) throws IOException {
    List<Library> libraries = new ArrayList<>(tools.libraries(libraryCoordinates(forTests)));
    for (BuildModule module : withUpstream(forTests)) {
      if (module.isAndroid()) {
        libraries.add(module.asLibrary());
      }
    }
    return libraries;
  }

  Library asLibrary() {
    return new Library(path("src/main"), work(""), List.of());
  }

  List<Path> classpath(boolean withTests) throws IOException {
    project.setArtifactFilter(artifact -> withTests || !"test".equals(artifact.getScope()));
    try {
      List<String> elements =
          withTests ? project.getTestClasspathElements() : project.getCompileClasspathElements();
      return elements.stream().map(Path::of).filter(Files::exists).toList();
    } catch (DependencyResolutionRequiredException e) {
      throw new IOException(e);
    }
  }

  /** Puts jars on the class path of the goals that follow, in place of any put there before. */
  void setExtraClasspath(List<Path> jars) {
    List<Dependency> dependencies = new ArrayList<>(project.getDependencies());
    dependencies.removeIf(dependency -> "system".equals(dependency.getScope()));
    for (Path jar : jars) {
      Dependency dependency = new Dependency();
      dependency.setGroupId("android");
      dependency.setArtifactId("jar" + dependencies.size() + "-" + jar.hashCode());
      dependency.setVersion("0");
      dependency.setScope("system");
      dependency.setSystemPath(jar.toString());
      dependency.setOptional(true);
      dependencies.add(dependency);
    }
    project.setDependencies(dependencies);
    forgetResolvedDependencies();
  }

  @SuppressWarnings("deprecation") // It is still what Maven checks before it resolves again.
  private void forgetResolvedDependencies() {
    project.setDependencyArtifacts(null);
  }
}
