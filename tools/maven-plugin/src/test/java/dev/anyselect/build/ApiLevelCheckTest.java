package dev.anyselect.build;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public final class ApiLevelCheckTest {
  private static final String LISTED = "android.view.View#setStateDescription 30";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void anInheritedCallThatApi23HasPasses() throws IOException {
    assertThat(faultsIn("void f() { setContentDescription(\"\" + getId()); }")).isEmpty();
  }

  @Test
  public void anInheritedNewerCallNeedsAGuardEvenWhenListed() throws IOException {
    assertThat(faultsIn("void f() { setStateDescription(null); }", LISTED))
        .containsExactly(
            "Sample.f uses android.view.View#setStateDescription with no SDK_INT check or @RequiresApi");
  }

  @Test
  public void aGuardedAndListedCallPasses() throws IOException {
    String body =
        "void f() { if (android.os.Build.VERSION.SDK_INT >= 30) setStateDescription(null); }";
    assertThat(faultsIn(body, LISTED)).isEmpty();
  }

  @Test
  public void aHiddenCallFailsEvenWhenGuarded() throws IOException {
    String body = "boolean f() { return android.os.Build.VERSION.SDK_INT > 23 && isLayoutRtl(); }";
    assertThat(faultsIn(body).toString()).contains("uses android.view.View#isLayoutRtl, which");
  }

  @Test
  public void overridingAHiddenMethodFails() throws IOException {
    assertThat(faultsIn("public boolean isLayoutRtl() { return true; }").toString())
        .contains("overrides android.view.View#isLayoutRtl");
  }

  @Test
  public void newerJavaLibrariesFail() throws IOException {
    String body =
        "Object f() { java.util.function.Supplier<Object> s = java.util.List::of; return s; }";
    String faults = faultsIn(body).toString();
    assertThat(faults).contains("java.util.List#of");
    assertThat(faults).contains("java.util.function.Supplier");
  }

  private List<String> faultsIn(String body, String... newerApi) throws IOException {
    Path root = folder.getRoot().toPath();
    Path source =
        Files.writeString(
            root.resolve("Sample.java"),
            "class Sample extends android.widget.FrameLayout { Sample() { super(null); } "
                + body
                + "}");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, "-proc:none", source.toString());
    assertWithMessage(log.toString(UTF_8)).that(status).isEqualTo(0);
    try (URLClassLoader classes = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
      PlatformApi api = new PlatformApi(Path.of(System.getProperty("signature")), classes);
      return new ApiLevelCheck(api, List.of(newerApi))
          .faultsIn(Files.readAllBytes(root.resolve("Sample.class")));
    }
  }
}
