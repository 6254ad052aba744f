package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/**
 * With {@code -Dthorough}, runs Android Lint over the sources and tests of every module, in one
 * process.
 */
@Mojo(name = "lint", requiresDependencyResolution = ResolutionScope.TEST)
public final class LintMojo extends AndroidMojo {
  @Override
  void run(BuildModule module, Toolchain tools) throws IOException {
    if (!isSet("thorough")) {
      return;
    }
    StringBuilder xml = new StringBuilder("<project>\n<root dir=\"" + escape(root()) + "\"/>\n");
    for (MavenProject each : session.getProjects()) {
      if (!each.getPackaging().equals("pom")) {
        describe(new BuildModule(each, session), xml);
      }
    }
    Path description = Archives.write(module.work("lint-project.xml"), xml + "</project>\n");
    List<Object> arguments = new ArrayList<>(List.of("--project", description, "--offline"));
    Collections.addAll(arguments, "--config", root().resolve("tools/lint.xml"));
    Collections.addAll(arguments, "--jdk-home", System.getProperty("java.home"));
    Collections.addAll(arguments, "--cache-dir", module.work("lint-cache"));
    Collections.addAll(arguments, "-Werror", "--exitcode", "--quiet", "--showall");
    String report =
        tools.java("com.android.tools.lint:lint:32.5.3", "com.android.tools.lint.Main", arguments);
    getLog().info(report.strip());
  }

  private static void describe(BuildModule module, StringBuilder xml) throws IOException {
    xml.append(
        "<module name=\"%s\" android=\"%s\" library=\"%s\" javaLanguage=\"17\">\n"
            .formatted(
                module.project().getArtifactId(), module.isAndroid(), !module.isApplication()));
    add(xml, "<manifest file=\"%s\"/>", module.manifest());
    // Lint passes over a folder here without a word, so each file is named.
    for (Path source : Archives.filesIn(module.path("src"))) {
      if (source.toString().matches(".*\\.(java|kt)")) {
        boolean test = !source.startsWith(module.path("src/main"));
        add(xml, "<src file=\"%s\" test=\"" + test + "\"/>", source);
      }
    }
    for (Path resource : Archives.filesIn(module.path("src/main/res"))) {
      add(xml, "<resource file=\"%s\"/>", resource);
    }
    for (Path entry : module.classpath(/* withTests= */ true)) {
      if (Files.isRegularFile(entry)) {
        add(xml, "<classpath jar=\"%s\"/>", entry);
      }
    }
    xml.append("</module>\n");
  }

  private static void add(StringBuilder xml, String element, Path path) {
    if (Files.exists(path)) {
      xml.append(element.formatted(escape(path))).append('\n');
    }
  }

  private static String escape(Path path) {
    return path.toString().replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
