package dev.anyselect.build;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * With {@code -Dsdk=FOLDER}, writes the least that the Android Gradle Plugin accepts as an SDK,
 * from Robolectric's framework jars. It is laxer than a real one: it has hidden members, and Lint's
 * {@code NewApi} check does nothing with it.
 */
@Mojo(name = "stand-in-sdk")
public final class StandInSdkMojo extends AndroidMojo {
  private static final String ANDROID_14 = "org.robolectric:android-all:14-robolectric-10818077";

  /** Each version of the plugin that we run asks for one of these. */
  private static final List<String> BUILD_TOOLS = List.of("33.0.1", "34.0.0", "36.0.0");

  /** The plugin checks that these exist. It runs none: aapt2, D8 and R8 come from Maven. */
  private static final String UNUSED_TOOLS =
      """
      aapt aapt2 aidl dexdump split-select zipalign llvm-rs-cc bcc_compat lld-bin/lld
      renderscript/include renderscript/clang-include arm-linux-androideabi-ld
      aarch64-linux-android-ld i686-linux-android-ld x86_64-linux-android-ld mipsel-linux-android-ld
      """;

  @Override
  void run(BuildModule module, Toolchain tools) throws IOException {
    if (!isSet("sdk")) {
      return;
    }
    Path sdk = root().resolve(session.getUserProperties().getProperty("sdk"));
    writePlatform(sdk, 34, tools.resolver().file(ANDROID_14));
    writePlatform(sdk, Toolchain.TARGET_SDK, tools.platform());
    for (String version : BUILD_TOOLS) {
      Path folder = sdk.resolve("build-tools").resolve(version);
      Archives.write(folder.resolve("source.properties"), "Pkg.Revision=" + version);
      Archives.write(folder.resolve("core-lambda-stubs.jar"), Archives.zip(new TreeMap<>()));
      for (String name : UNUSED_TOOLS.strip().split("\\s+", -1)) {
        Archives.write(folder.resolve(name), "");
      }
    }
    Archives.write(sdk.resolve("platform-tools/source.properties"), "Pkg.Revision=36.0.0");
    getLog().info("Wrote " + sdk);
  }

  private static void writePlatform(Path sdk, int level, Path frameworkJar) throws IOException {
    Path platform = sdk.resolve("platforms/android-" + level);
    try (FileSystem framework = FileSystems.newFileSystem(frameworkJar)) {
      ClassStubs stubs = new ClassStubs();
      stubs.addAll(framework.getPath("/"));
      // The framework jar leaves out java.*, so that comes from the running JDK.
      FileSystem jdk = FileSystems.getFileSystem(URI.create("jrt:/"));
      for (String module : List.of("java.base", "java.logging", "java.sql", "java.xml")) {
        stubs.addAll(jdk.getPath("/modules", module));
      }
      Archives.write(
          platform.resolve("core-for-system-modules.jar"),
          Archives.zip(stubs.matching("javax?/.*")));

      SortedMap<String, byte[]> android =
          stubs.matching("(android|dalvik|javax?|org/(json|w3c|xml|xmlpull))/.*");
      for (String name : List.of("AndroidManifest.xml", "resources.arsc")) {
        android.put(name, Files.readAllBytes(framework.getPath(name)));
      }
      Archives.write(platform.resolve("android.jar"), Archives.zip(android));
    }
    Archives.write(platform.resolve("framework.aidl"), "");
    Archives.write(platform.resolve("build.prop"), "ro.build.version.sdk=" + level);
    Archives.write(
        platform.resolve("source.properties"), "Pkg.Revision=1\nAndroidVersion.ApiLevel=" + level);
  }
}
