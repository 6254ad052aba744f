package dev.anyselect.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A folder with all that Robolectric needs to run one app, with no download of its own. */
record Device(Path folder) {
  private static final Map<Integer, String> FRAMEWORKS =
      Map.of(
          24, "7.0.0_r1-robolectric-r1-i7",
          35, "15-robolectric-14663667-2-i7",
          36, "16-robolectric-13921718-2-i7",
          37, "17-robolectric-16653203-i7");

  /** Links the app and fetches the frameworks. Returns the class path to add to the app's code. */
  List<Path> install(Toolchain tools, Path manifest, List<Library> libraries, List<Integer> sdks)
      throws IOException {
    LinkedResources linked = LinkedResources.link(tools, manifest, libraries, folder);
    String levels = sdks.stream().map(String::valueOf).collect(Collectors.joining(","));
    StringBuilder frameworks = new StringBuilder();
    for (int sdk : sdks) {
      String id = "org.robolectric:android-all-instrumented:" + FRAMEWORKS.get(sdk);
      frameworks.append(property(id.replace(":", "\\:"), tools.resolver().file(id)));
    }
    Path index = Archives.write(folder.resolve("frameworks.properties"), frameworks.toString());

    SortedMap<String, byte[]> config = new TreeMap<>();
    config.put(
        "com/android/tools/test_config.properties",
        (property("android_merged_manifest", manifest)
                + property("android_resource_apk", linked.apk()))
            .getBytes(UTF_8));
    config.put("robolectric.properties", property("sdk", levels).getBytes(UTF_8));

    List<String> options = new ArrayList<>();
    for (String name : List.of("java.io", "java.lang", "jdk.internal.access")) {
      options.add("--add-opens=java.base/" + name + "=ALL-UNNAMED");
    }
    options.add("--enable-native-access=ALL-UNNAMED");
    options.add("-XX:+UseParallelGC");
    // Coroutines then wait by the device's clock, so a long press in Compose needs no real time.
    options.add("-Dkotlinx.coroutines.main.delay=true");
    options.add("-Drobolectric.areWindowsMarkedVisible=true");
    options.add("-Drobolectric-deps.properties=" + index);
    options.add("-Drobolectric.enabledSdks=" + levels);
    Archives.write(jvmOptions(), argumentFile(options));

    List<Path> classpath = new ArrayList<>();
    classpath.add(Archives.write(config(), Archives.zip(config)));
    classpath.add(linked.writeRClasses(libraries));
    classpath.addAll(Library.jarsOf(libraries));
    classpath.add(tools.platform());
    return classpath;
  }

  /** Returns the jar through which Robolectric finds the app. */
  Path config() {
    return folder.resolve("config.jar");
  }

  /** Returns a file of options, for {@code java @file}. */
  Path jvmOptions() {
    return folder.resolve("jvm.options");
  }

  static String argumentFile(List<String> arguments) {
    return arguments.stream()
        .map(argument -> '"' + argument.replace("\\", "\\\\") + "\"\n")
        .collect(Collectors.joining());
  }

  /** Returns a line of a properties file, which is not read as UTF-8. */
  private static String property(String name, Object value) {
    StringBuilder line = new StringBuilder(name + "=");
    for (char c : value.toString().toCharArray()) {
      line.append(c > '~' || c == '\\' ? "\\u%04x".formatted((int) c) : c);
    }
    return line + "\n";
  }
}
