package dev.anyselect.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Packs a library module in the shape that the Android Gradle Plugin expects. */
final class Aar {
  private static final String METADATA =
      """
      aarFormatVersion=1.0
      aarMetadataVersion=1.0
      minCompileSdk=%s
      minCompileSdkExtension=0
      minAndroidGradlePluginVersion=%s
      coreLibraryDesugaringEnabled=false
      """;

  private Aar() {}

  static byte[] of(BuildModule module) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    Archives.read(module.path("src/main/res"))
        .forEach((name, file) -> files.put("res/" + name, file));
    files.put("AndroidManifest.xml", Files.readAllBytes(module.manifest()));
    files.put("proguard.txt", Files.readAllBytes(module.path("src/main/proguard.txt")));
    // The AAR's own compression does better on the whole jar than the jar's would on each class.
    files.put("classes.jar", Archives.zip(Archives.read(module.classes()), name -> false));
    files.put("R.txt", symbols(module).getBytes(UTF_8));
    files.put("public.txt", publicResources(module).getBytes(UTF_8));
    files.put(
        "META-INF/com/android/build/gradle/aar-metadata.properties",
        METADATA
            .formatted(
                module.property("android.minCompileSdk").get(0),
                module.property("android.minGradlePlugin").get(0))
            .getBytes(UTF_8));
    return Archives.zip(files);
  }

  private static String symbols(BuildModule module) throws IOException {
    Path symbols = module.asLibrary().symbols();
    return Files.exists(symbols) ? Files.readString(symbols).replaceAll("0x7f\\w{6}", "0x0") : "";
  }

  private static String publicResources(BuildModule module) throws IOException {
    Path file = module.path("src/main/res/values/public.xml");
    return !Files.exists(file)
        ? ""
        : Xml.elements(file, "public").stream()
            .map(
                element -> element.getAttribute("type") + " " + element.getAttribute("name") + "\n")
            .sorted()
            .collect(Collectors.joining());
  }
}
