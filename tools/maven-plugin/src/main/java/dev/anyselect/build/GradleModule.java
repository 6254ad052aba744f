package dev.anyselect.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;

/**
 * Writes a library's Gradle Module Metadata, format 1.1, which Gradle reads in place of the POM.
 *
 * <p>It exists for its version constraints. Gradle takes none from the {@code dependencyManagement}
 * of a library's POM, so without this file only an app that adds the BOM would be aligned.
 */
final class GradleModule {
  private final Artifact main;
  private final JsonArray variants = new JsonArray();

  GradleModule(Artifact main) {
    this.main = main;
  }

  /** Adds the variants to compile against and to run with. */
  void addLibrary(byte[] binary, List<Artifact> dependencies, List<Artifact> constraints) {
    for (String usage : List.of("api", "runtime")) {
      JsonObject attributes = attributes("library", usage);
      attributes.addProperty("org.gradle.libraryelements", main.getExtension());
      JsonObject variant = addVariant(usage, attributes, main, binary);
      variant.add("dependencies", requirements(dependencies));
      variant.add("dependencyConstraints", requirements(constraints));
    }
  }

  /** Adds the sources or the Javadoc, as the artifact's classifier says. */
  void addDocumentation(Artifact artifact, byte[] jar) {
    JsonObject attributes = attributes("documentation", "runtime");
    attributes.addProperty("org.gradle.docstype", artifact.getClassifier());
    addVariant(artifact.getClassifier(), attributes, artifact, jar);
  }

  byte[] toBytes() {
    JsonObject status = new JsonObject();
    status.addProperty("org.gradle.status", main.isSnapshot() ? "integration" : "release");
    JsonObject component = groupAndModule(main);
    component.addProperty("version", main.getVersion());
    component.add("attributes", status);

    JsonObject module = new JsonObject();
    module.addProperty("formatVersion", "1.1"); // The format requires this to come first.
    module.add("component", component);
    module.add("variants", variants);
    return (new GsonBuilder().setPrettyPrinting().create().toJson(module) + "\n").getBytes(UTF_8);
  }

  private JsonObject addVariant(
      String name, JsonObject attributes, Artifact artifact, byte[] content) {
    JsonObject file = new JsonObject();
    file.addProperty("name", MavenRepository.fileName(artifact));
    file.addProperty("url", MavenRepository.fileName(artifact));
    file.addProperty("size", content.length);
    file.addProperty("sha512", MavenRepository.checksum("SHA-512", content));
    file.addProperty("sha256", MavenRepository.checksum("SHA-256", content));
    file.addProperty("sha1", MavenRepository.checksum("SHA-1", content));
    file.addProperty("md5", MavenRepository.checksum("MD5", content));
    JsonArray files = new JsonArray();
    files.add(file);

    JsonObject variant = new JsonObject();
    variant.addProperty("name", name + "Elements");
    variant.add("attributes", attributes);
    variant.add("files", files);
    variants.add(variant);
    return variant;
  }

  private static JsonObject attributes(String category, String usage) {
    JsonObject attributes = new JsonObject();
    attributes.addProperty("org.gradle.category", category);
    attributes.addProperty("org.gradle.dependency.bundling", "external");
    attributes.addProperty("org.gradle.usage", "java-" + usage);
    return attributes;
  }

  /** Each is a lower bound. Since the libraries all name each other, the highest version wins. */
  private static JsonArray requirements(List<Artifact> artifacts) {
    JsonArray requirements = new JsonArray();
    for (Artifact artifact : artifacts) {
      JsonObject version = new JsonObject();
      version.addProperty("requires", artifact.getVersion());
      JsonObject requirement = groupAndModule(artifact);
      requirement.add("version", version);
      requirements.add(requirement);
    }
    return requirements;
  }

  private static JsonObject groupAndModule(Artifact artifact) {
    JsonObject id = new JsonObject();
    id.addProperty("group", artifact.getGroupId());
    id.addProperty("module", artifact.getArtifactId());
    return id;
  }
}
