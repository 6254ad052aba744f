package dev.anyselect.build;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.w3c.dom.Element;

public final class MavenRepositoryTest {
  private static final String METADATA = "com/example/lib/maven-metadata.xml";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void earlierVersionsStayListedInVersionOrder() throws IOException {
    Path root = publish(folder.newFolder().toPath(), "0.2.0", "0.10.0", "0.3.0");
    assertThat(listed(root, "version")).containsExactly("0.2.0", "0.3.0", "0.10.0").inOrder();
    assertThat(listed(root, "latest")).containsExactly("0.10.0");
    assertThat(listed(root, "release")).containsExactly("0.10.0");
  }

  @Test
  public void aSnapshotIsNotTheRelease() throws IOException {
    Path root = publish(folder.newFolder().toPath(), "0.2.0", "0.3.0-SNAPSHOT");
    assertThat(listed(root, "latest")).containsExactly("0.3.0-SNAPSHOT");
    assertThat(listed(root, "release")).containsExactly("0.2.0");
  }

  @Test
  public void aListedVersionStaysEvenIfItsFilesAreElsewhere() throws IOException {
    Path root = publish(folder.newFolder().toPath(), "0.2.0");
    Archives.delete(root.resolve("com/example/lib/0.2.0"));
    assertThat(listed(publish(root, "0.3.0"), "version")).containsExactly("0.2.0", "0.3.0");
  }

  @Test
  public void aVersionThatWasDroppedFromTheListIsListedAgain() throws IOException {
    Path root = publish(folder.newFolder().toPath(), "0.1.0");
    Files.delete(root.resolve(METADATA));
    assertThat(listed(publish(root, "0.3.0"), "version")).containsExactly("0.1.0", "0.3.0");
  }

  @Test
  public void aListThatCannotBeReadIsNotOverwritten() throws IOException {
    Path root = folder.newFolder().toPath();
    Archives.write(root.resolve(METADATA), "<metadata>");
    assertThat(assertThrows(IOException.class, () -> publish(root, "0.3.0")))
        .hasMessageThat()
        .contains("maven-metadata.xml");
    assertThat(Files.readString(root.resolve(METADATA))).isEqualTo("<metadata>");
  }

  @Test
  public void theListDependsOnlyOnWhichVersionsWerePublished() throws IOException {
    Path first = publish(folder.newFolder().toPath(), "0.2.0", "0.3.0");
    Path second = publish(folder.newFolder().toPath(), "0.3.0", "0.2.0", "0.3.0");
    byte[] metadata = Files.readAllBytes(first.resolve(METADATA));
    assertThat(Files.readAllBytes(second.resolve(METADATA))).isEqualTo(metadata);
    assertThat(listed(first, "lastUpdated")).isEmpty();
    assertThat(Files.readString(second.resolve(METADATA + ".sha1")))
        .isEqualTo(MavenRepository.checksum("SHA-1", metadata));
  }

  private static Path publish(Path root, String... versions) throws IOException {
    MavenRepository repository = new MavenRepository(root);
    for (String version : versions) {
      Artifact pom = new DefaultArtifact("com.example:lib:pom:" + version);
      repository.put(pom, new byte[0]);
      repository.updateVersions(pom);
    }
    return root;
  }

  private static List<String> listed(Path root, String tag) throws IOException {
    return Xml.elements(root.resolve(METADATA), tag).stream().map(Element::getTextContent).toList();
  }
}
