package dev.anyselect.checks;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** Holds the public classes and resources to the listing in {@code api/}. */
public final class ApiListingTest {
  @Test
  public void thePublicApiIsWhatTheListingSays() throws Exception {
    for (String module : Project.LIBRARIES) {
      List<String> lines = new ArrayList<>();
      Path classes = Project.classes(module);
      for (Path file : Project.files(classes, ".class")) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
        // Kotlin names the classes of its lambdas and inlined calls with a dollar and a digit.
        if (!name.matches(".*(\\.internal\\.|\\$\\d|\\$WhenMappings).*")) {
          lines.addAll(
              ApiListing.of(
                  Class.forName(name.replace(".class", ""), false, getClass().getClassLoader())));
        }
      }
      compare(module, lines);
    }
  }

  @Test
  public void thePublicResourcesAreWhatTheListingSays() throws IOException {
    Path values = Path.of("views/src/main/res/values");
    String attrs = Project.read(values.resolve("attrs.xml"));
    List<String> lines = new ArrayList<>();
    for (String entry :
        Project.matches("<public (name=.*\") />", Project.read(values.resolve("public.xml")))) {
      List<String> words = Project.matches("\"(.*?)\"", entry);
      String start = "<attr name=\"" + words.get(0) + "\"";
      List<String> details = new ArrayList<>(List.of(words.get(1), words.get(0)));
      details.addAll(Project.matches(start + " format=\"(.*?)\"", attrs));
      for (String body : Project.matches("(?s)" + start + ">(.*?)</attr>", attrs)) {
        Project.matches("<enum name=\"(.*)\" />", body)
            .forEach(each -> details.add(each.replace("\" value=\"", "=")));
      }
      lines.add(String.join(" ", details));
    }
    for (String styleable :
        Project.matches("(?s)<declare-styleable (.*?)</declare-styleable>", attrs)) {
      lines.add(
          "styleable "
              + String.join(" ", Project.matches("(?:^|<attr )name=\"(.*?)\"", styleable)));
    }
    compare("resources", lines);
  }

  private static void compare(String name, List<String> actual) throws IOException {
    Path listing = Project.ROOT.resolve("api/" + name + ".txt");
    for (Path released :
        Project.files(Project.ROOT.resolve("api/released"), File.separator + name + ".txt")) {
      assertWithMessage("These changes could break an app that was built against %s.", released)
          .that(ApiCompatibility.breakingChanges(Files.readAllLines(released), actual))
          .isEmpty();
    }
    if (System.getProperty("renew") != null) {
      Files.createDirectories(listing.getParent());
      Files.write(listing, actual);
    }
    assertWithMessage(
            "The public API differs from %s. If that is meant, run ./run renew and commit the listing.",
            listing)
        .that(actual)
        .containsExactlyElementsIn(Files.readAllLines(listing))
        .inOrder();
  }
}
