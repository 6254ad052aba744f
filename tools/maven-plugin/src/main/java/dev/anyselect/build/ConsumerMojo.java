package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;

/**
 * With {@code -Dconsumer=REPOSITORY}, builds each app in {@code consumer.apps} in a temporary
 * folder against that repository, and runs its test on the classes that R8 has written. An app is
 * made of the folders of {@code src/consumer} in {@code consumer.NAME.sources}, and depends on
 * {@code consumer.NAME.libraries}.
 */
@Mojo(name = "consumer")
public final class ConsumerMojo extends AndroidMojo {
  @Override
  void run(BuildModule module, Toolchain tools) throws IOException {
    if (!isSet("consumer")) {
      return;
    }
    Path repository = root().resolve(session.getUserProperties().getProperty("consumer"));
    List<Path> testJars =
        Library.jarsOf(tools.libraries(module.property("consumer.testLibraries")));
    for (String name : module.property("consumer.apps")) {
      getLog().info("The consumer app '" + name + "'");
      Path folder = Files.createTempDirectory("anyselect-consumer");
      try {
        for (String sources : module.property("consumer." + name + ".sources")) {
          Archives.unpack(module.path("src/consumer").resolve(sources), folder);
        }
        List<Library> libraries =
            new ArrayList<>(
                isolated(tools, repository, folder)
                    .libraries(module.property("consumer." + name + ".libraries")));
        check(tools, folder, libraries, testJars);
      } finally {
        Archives.delete(folder);
      }
    }
  }

  private void check(Toolchain tools, Path folder, List<Library> libraries, List<Path> testJars)
      throws IOException {
    Device device = new Device(folder.resolve("device"));
    Library app = new Library(folder, device.folder(), List.of());
    libraries.add(app);
    List<Path> runtime =
        device.install(tools, app.manifest(), libraries, List.of(Toolchain.TARGET_SDK));
    LinkedResources linked = new LinkedResources(device.folder());
    Path rClasses = linked.writeRClasses(libraries);
    Path code = compile(tools, folder.resolve("app"), runtime);

    List<Path> harness = new ArrayList<>(testJars);
    harness.add(tools.platform());
    harness.add(device.config());
    harness.add(compile(tools, folder.resolve("test"), harness));

    Path shrunk = R8.shrink(tools, linked, libraries, List.of(code, rClasses), /* dex= */ false);
    if (Archives.read(shrunk).containsKey("dev/anyselect/SelectorGroup.class")) {
      throw new IOException("R8 renamed nothing, so the run after it would prove nothing.");
    }
    test(device, shrunk, harness);
  }

  private void test(Device device, Path app, List<Path> harness) throws IOException {
    String classpath =
        Toolchain.classpath(Stream.concat(Stream.of(app), harness.stream()).toList());
    String output =
        Toolchain.jdk(
            "java",
            List.of(
                "@" + device.jvmOptions(),
                "-cp",
                classpath,
                "org.junit.runner.JUnitCore",
                "com.example.consumer.ConsumerTest"));
    getLog().info("  after R8: " + output.substring(output.lastIndexOf("OK (")).strip());
  }

  private Path compile(Toolchain tools, Path sources, List<Path> classpath) throws IOException {
    Path classes = Path.of(sources + "-classes");
    List<Object> arguments =
        new ArrayList<>(List.of("-d", classes, "-cp", Toolchain.classpath(classpath)));
    List<Path> files = Archives.filesIn(sources);
    arguments.addAll(files);
    if (files.get(0).toString().endsWith(".kt")) {
      String version = project.getProperties().getProperty("kotlin.version");
      Path compose =
          tools
              .resolver()
              .file("org.jetbrains.kotlin:kotlin-compose-compiler-plugin-embeddable:" + version);
      Collections.addAll(
          arguments, "-no-stdlib", "-no-reflect", "-jvm-target", 17, "-Xplugin=" + compose);
      tools.java(
          "org.jetbrains.kotlin:kotlin-compiler-embeddable:" + version,
          "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
          arguments);
    } else {
      Collections.addAll(arguments, "--release", 17, "-proc:none");
      Toolchain.jdk("javac", arguments);
    }
    return Archives.write(Path.of(sources + ".jar"), Archives.zip(Archives.read(classes)));
  }

  /** Returns tools that see nothing of this build, and leave nothing in the user's repository. */
  private Toolchain isolated(Toolchain tools, Path repository, Path folder) {
    Resolver usual = tools.resolver();
    DefaultRepositorySystemSession fresh = new DefaultRepositorySystemSession(usual.session());
    fresh.setWorkspaceReader(null).setCache(null).setTransferListener(null);
    fresh.setChecksumPolicy(RepositoryPolicy.CHECKSUM_POLICY_IGNORE);
    fresh.setLocalRepositoryManager(
        usual
            .system()
            .newLocalRepositoryManager(fresh, new LocalRepository(folder.resolve("m2").toFile())));
    List<RemoteRepository> repositories = new ArrayList<>();
    repositories.add(onDisk("published", repository));
    repositories.add(
        onDisk("downloaded", usual.session().getLocalRepository().getBasedir().toPath()));
    repositories.addAll(usual.repositories());
    return new Toolchain(
        new Resolver(usual.system(), fresh, repositories),
        folder.resolve("cache"),
        tools.platformVersion());
  }

  private static RemoteRepository onDisk(String id, Path folder) {
    return new RemoteRepository.Builder(id, "default", folder.toUri().toString()).build();
  }
}
