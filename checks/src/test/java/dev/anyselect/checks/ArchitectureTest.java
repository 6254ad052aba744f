package dev.anyselect.checks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.Test;

/** Reads what the compiled classes really refer to. */
public final class ArchitectureTest {
  private static final String CORE =
      "java\\.(lang|util|nio).*|org\\.jspecify\\.annotations|dev\\.anyselect(\\.rule|\\.internal)?";
  private static final String VIEWS =
      CORE
          + "|java\\.(io|text)|org\\.xmlpull\\.v1|android(\\..*)?|androidx\\.(annotation|core|emoji2|lifecycle|savedstate).*|dev\\.anyselect\\.view.*"
          + "|com\\.google\\.android\\.material\\.(button|card|chip)";
  private static final String RECYCLER = VIEWS + "|androidx\\.recyclerview\\.widget";

  private static final String COMPOSE =
      VIEWS
          + "|kotlinx?(\\..*)?|androidx\\.compose\\.(runtime|ui|foundation).*|dev\\.anyselect\\.compose.*";

  @Test
  public void importsPointDownOnly() {
    Map.of("core", CORE, "views", VIEWS, "recycler", RECYCLER, "compose", COMPOSE)
        .forEach(
            (module, allowed) -> {
              List<String> used =
                  edges(module).stream().map(edge -> edge.get(1)).distinct().toList();
              assertThat(used).contains("java.lang");
              assertWithMessage(module)
                  .that(used.stream().filter(name -> !name.matches(allowed)).toList())
                  .isEmpty();
            });
  }

  @Test
  public void packagesFormNoCycle() {
    Set<List<String>> edges = new HashSet<>();
    Stream.of("core", "views", "recycler", "gallery")
        .forEach(module -> edges.addAll(edges(module)));
    assertThat(edges).contains(List.of("dev.anyselect.view.look", "dev.anyselect.view"));
    // Peel off what depends on nothing that is left. Only a cycle survives that.
    while (edges.removeIf(
        edge -> List.copyOf(edges).stream().noneMatch(next -> next.get(0).equals(edge.get(1))))) {}
    assertThat(edges).isEmpty();
  }

  private static List<List<String>> edges(String module) {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(out, out, "-verbose:class", Project.classes(module).toString());
    return Project.matches("(?m)^ +(\\S+ +-> \\S+)", report.toString()).stream()
        // Every room may use the resources, whose class lies in the module's top package.
        .filter(line -> !line.matches(".*\\.R(\\$\\w+)?"))
        .map(line -> List.of(line.replaceAll("\\.[^. ]+(?= |$)", "").split(" +-> ")))
        .distinct()
        .toList();
  }
}
