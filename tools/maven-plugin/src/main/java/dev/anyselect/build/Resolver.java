package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;

/**
 * Resolves libraries as Gradle does, which is what AndroidX POMs are written for: the highest
 * version wins, a pinned range is only a lower bound, and a POM's own packaging says whether it is
 * an AAR.
 */
record Resolver(
    RepositorySystem system, RepositorySystemSession session, List<RemoteRepository> repositories) {

  /** Fetches one file, named as {@code group:artifact[:extension[:classifier]]:version}. */
  Path file(String coordinates) throws IOException {
    return file(new DefaultArtifact(coordinates));
  }

  /** Fetches libraries and all that they need. Each comes after its own dependencies. */
  List<Artifact> closure(List<String> coordinates) throws IOException {
    Map<String, String> versions = new HashMap<>();
    Map<String, String> before;
    List<Artifact> order;
    do {
      // Raising a version changes that library's dependencies, so walk until none is raised.
      before = Map.copyOf(versions);
      order = new ArrayList<>();
      Set<String> seen = new HashSet<>();
      for (String root : coordinates) {
        visit(new DefaultArtifact(root), versions, seen, order);
      }
    } while (!versions.equals(before));

    // A multiplatform library's POM names its JVM variant, where Gradle picks the Android one.
    Set<String> ids = order.stream().map(Resolver::id).collect(Collectors.toSet());
    order.removeIf(
        artifact ->
            id(artifact).endsWith("-jvm")
                && ids.contains(id(artifact).replaceAll("-jvm$", "-android")));

    List<Artifact> files = new ArrayList<>();
    for (Artifact artifact : order) {
      String packaging = packaging(artifact);
      if (!packaging.equals("pom")) {
        Artifact typed = withExtension(artifact, packaging.equals("aar") ? "aar" : "jar");
        files.add(typed.setFile(file(typed).toFile()));
      }
    }
    return files;
  }

  String packaging(Artifact artifact) throws IOException {
    Path pom = file(new DefaultArtifact(id(artifact) + ":pom:" + artifact.getVersion()));
    return Xml.elements(pom, "packaging").stream()
        .map(element -> element.getTextContent().strip())
        .findFirst()
        .orElse("jar");
  }

  private void visit(
      Artifact asked, Map<String, String> versions, Set<String> seen, List<Artifact> order)
      throws IOException {
    Artifact artifact = asked.setVersion(raise(asked, versions));
    if (!seen.add(id(artifact) + ":" + artifact.getClassifier())) {
      return;
    }
    ArtifactDescriptorResult pom = describe(artifact);
    for (Dependency constraint : pom.getManagedDependencies()) {
      // AndroidX and Kotlin keep each family of libraries at one version this way.
      if (constraint.getArtifact().getGroupId().matches("androidx\\..*|org\\.jetbrains\\.kotlin")) {
        raise(constraint.getArtifact(), versions);
      }
    }
    for (Dependency dependency : pom.getDependencies()) {
      if (!dependency.isOptional() && dependency.getScope().matches("compile|runtime")) {
        visit(dependency.getArtifact(), versions, seen, order);
      }
    }
    order.add(artifact);
  }

  private static String raise(Artifact artifact, Map<String, String> versions) {
    return versions.merge(
        id(artifact),
        artifact.getVersion().replaceAll("^[\\[(]|[,\\])].*$", ""),
        (a, b) -> new ComparableVersion(a).compareTo(new ComparableVersion(b)) >= 0 ? a : b);
  }

  private ArtifactDescriptorResult describe(Artifact artifact) throws IOException {
    try {
      return system.readArtifactDescriptor(
          session, new ArtifactDescriptorRequest(artifact, repositories, null));
    } catch (RepositoryException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Path file(Artifact artifact) throws IOException {
    try {
      ArtifactRequest request = new ArtifactRequest(artifact, repositories, null);
      return system.resolveArtifact(session, request).getArtifact().getFile().toPath();
    } catch (RepositoryException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Artifact withExtension(Artifact artifact, String extension) {
    return new DefaultArtifact(
        artifact.getGroupId(),
        artifact.getArtifactId(),
        artifact.getClassifier(),
        extension,
        artifact.getVersion());
  }

  private static String id(Artifact artifact) {
    return artifact.getGroupId() + ":" + artifact.getArtifactId();
  }
}
