package dev.anyselect.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.apache.maven.model.Dependency;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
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
    String group = project.getGroupId();
    String name = project.getArtifactId();
    String version = project.getVersion();
    Path repository = root().resolve(target == null ? "target/repository" : target);
    Path home = repository.resolve(group.replace('.', '/')).resolve(name);
    Path folder = home.resolve(version);
    String stem = name + "-" + version;

    byte[] binary =
        module.isAndroid() ? Aar.of(module) : CompactZip.of(Archives.read(module.classes()));
    put(folder.resolve(stem + "." + packaging(module)), binary);
    boolean kotlin = Files.exists(module.path("src/main/kotlin"));
    put(
        folder.resolve(stem + "-sources.jar"),
        Archives.zip(Archives.read(module.path(kotlin ? "src/main/kotlin" : "src/main/java"))));
    put(
        folder.resolve(stem + "-javadoc.jar"),
        kotlin ? Archives.zip(Archives.read(module.path("target/dokka"))) : javadoc(module));
    String pom =
        fill(
            "pom.template",
            group,
            name,
            version,
            packaging(module),
            project.getName(),
            project.getDescription(),
            dependencies(module, tools));
    put(folder.resolve(stem + ".pom"), pom.getBytes(UTF_8));
    put(
        home.resolve("maven-metadata.xml"),
        fill("metadata.template", group, name, version).getBytes(UTF_8));
    getLog().info("Wrote " + folder.resolve(stem + "." + packaging(module)));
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

  private static void put(Path file, byte[] bytes) throws IOException {
    Archives.write(file, bytes);
    for (String algorithm : List.of("MD5", "SHA-1", "SHA-256")) {
      String extension = algorithm.replace("-", "").toLowerCase(Locale.ROOT);
      try {
        String sum = HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(bytes));
        Archives.write(Path.of(file + "." + extension), sum);
      } catch (NoSuchAlgorithmException e) {
        throw new IOException("This JDK lacks " + algorithm, e);
      }
    }
  }
}
