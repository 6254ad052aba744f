package dev.anyselect.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.maven.artifact.repository.metadata.Metadata;
import org.apache.maven.artifact.repository.metadata.Versioning;
import org.apache.maven.artifact.repository.metadata.io.xpp3.MetadataXpp3Writer;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.eclipse.aether.artifact.Artifact;

/** A folder in Maven's layout. Nothing that is written to it depends on the time. */
record MavenRepository(Path root) {
  /** Writes an artifact and its checksums, and returns where it is. */
  Path put(Artifact artifact, byte[] bytes) throws IOException {
    return write(home(artifact).resolve(artifact.getVersion()).resolve(fileName(artifact)), bytes);
  }

  /** Lists every version that {@code maven-metadata.xml} already names or that has a POM here. */
  void updateVersions(Artifact artifact) throws IOException {
    Path home = home(artifact);
    Path file = home.resolve("maven-metadata.xml");
    SortedSet<String> versions =
        new TreeSet<>(
            Comparator.comparing(ComparableVersion::new).thenComparing(Comparator.naturalOrder()));
    if (Files.exists(file)) {
      Xml.elements(file, "version").forEach(each -> versions.add(each.getTextContent().strip()));
    }
    for (Path each : Archives.filesIn(home)) {
      Path relative = home.relativize(each);
      if (relative.getNameCount() == 2 && relative.toString().endsWith(".pom")) {
        versions.add(relative.getName(0).toString());
      }
    }

    Versioning versioning = new Versioning();
    for (String version : versions) {
      versioning.addVersion(version);
      versioning.setLatest(version);
      if (!version.endsWith("-SNAPSHOT")) {
        versioning.setRelease(version);
      }
    }
    Metadata metadata = new Metadata();
    metadata.setGroupId(artifact.getGroupId());
    metadata.setArtifactId(artifact.getArtifactId());
    metadata.setVersioning(versioning);
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    new MetadataXpp3Writer().write(xml, metadata);
    write(file, xml.toByteArray());
  }

  static String fileName(Artifact artifact) {
    String classifier = artifact.getClassifier().isEmpty() ? "" : "-" + artifact.getClassifier();
    return "%s-%s%s.%s"
        .formatted(
            artifact.getArtifactId(), artifact.getVersion(), classifier, artifact.getExtension());
  }

  static String checksum(String algorithm, byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("This JDK lacks " + algorithm, e);
    }
  }

  private Path home(Artifact artifact) {
    return root.resolve(artifact.getGroupId().replace('.', '/')).resolve(artifact.getArtifactId());
  }

  private static Path write(Path file, byte[] bytes) throws IOException {
    for (String algorithm : List.of("MD5", "SHA-1", "SHA-256")) {
      String extension = algorithm.replace("-", "").toLowerCase(Locale.ROOT);
      Archives.write(Path.of(file + "." + extension), checksum(algorithm, bytes));
    }
    return Archives.write(file, bytes);
  }
}
