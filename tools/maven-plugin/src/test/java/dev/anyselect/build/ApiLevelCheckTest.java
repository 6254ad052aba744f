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
            "Sample.f uses android.view.View#setStateDescription, which needs API 30, but can run on"
                + " API 23. Compare SDK_INT or add @RequiresApi");
  }

  @Test
  public void aGuardForTheNeededLevelPassesInEveryForm() throws IOException {
    for (String code :
        List.of(
            "if (SDK_INT >= 30) CALL;",
            "if (SDK_INT >= android.os.Build.VERSION_CODES.S) CALL;",
            "if (SDK_INT > 29) CALL;",
            "if (SDK_INT == 30) CALL;",
            "if (30 <= SDK_INT) CALL;",
            "if (SDK_INT\n >=\n 30) CALL;",
            "if (SDK_INT < 30) return; CALL;",
            "if (SDK_INT <= 29) throw new Error(); CALL;",
            "if (SDK_INT != 30) invalidate(); else CALL;",
            "if (isShown() && SDK_INT >= 30 && isEnabled()) CALL;",
            "if (SDK_INT < 30 || isShown()) return; while (isEnabled()) CALL;",
            "if (SDK_INT >= 30) try { invalidate(); } catch (Error e) { CALL; }")) {
      assertWithMessage(code).that(faultsInMethod(code)).isEmpty();
    }
  }

  @Test
  public void aGuardForALowerLevelFails() throws IOException {
    for (String code :
        List.of(
            "if (SDK_INT >= 29) CALL;",
            "if (SDK_INT > 28) CALL;",
            "if (28 < SDK_INT) CALL;",
            "if (SDK_INT < 29) return; CALL;",
            "if (SDK_INT >= 33 || SDK_INT == 29) CALL;")) {
      assertWithMessage(code)
          .that(faultsInMethod(code).toString())
          .contains("needs API 30, but can run on API 29");
    }
  }

  @Test
  public void aCallThatTheGuardDoesNotCoverFails() throws IOException {
    for (String code :
        List.of(
            "setId(SDK_INT); CALL;",
            "if (SDK_INT < 30) CALL;",
            "if (SDK_INT != 30) CALL;",
            "if (30 >= SDK_INT) CALL;",
            "if (getId() >= 30) CALL;",
            "if (SDK_INT >= 30) invalidate(); CALL;",
            "if (SDK_INT >= 30) invalidate(); else CALL;",
            "if (SDK_INT >= 30 || isShown()) CALL;",
            "if ((isShown() ? getId() : SDK_INT) >= 30) CALL;",
            "try { invalidate(); if (SDK_INT < 30) return; } catch (Error e) { CALL; }",
            "switch (getId()) { case 1: if (SDK_INT < 30) return; case 900: CALL; }",
            "switch (getId()) { case 1: if (SDK_INT < 30) return; case 2: case 3: CALL; }")) {
      assertWithMessage(code)
          .that(faultsInMethod(code).toString())
          .contains("needs API 30, but can run on API 23");
    }
  }

  @Test
  public void requiresApiMustNameTheNeededLevel() throws IOException {
    String method = " void f() { setStateDescription(null); }";
    assertThat(faultsIn("@RequiresApi(30)" + method, LISTED)).isEmpty();
    assertThat(faultsIn("@RequiresApi(api = 31)" + method, LISTED)).isEmpty();
    assertThat(faultsIn("@RequiresApi(26)" + method, LISTED).toString())
        .contains("needs API 30, but can run on API 26");
  }

  @Test
  public void aCallToMarkedCodeNeedsTheLevelThatItNames() throws IOException {
    for (String callee :
        List.of(
            "static class Newer { @RequiresApi(30) static void g() {} }",
            "@RequiresApi(30) static class Newer { static void g() {} }")) {
      assertThat(faultsIn(callee + "void f() { if (SDK_INT >= 30) Newer.g(); }")).isEmpty();
      assertThat(faultsIn(callee + "void f() { if (SDK_INT >= 26) Newer.g(); }").toString())
          .contains("Sample$Newer#g, which needs API 30, but can run on API 26");
    }
  }

  @Test
  public void anEntryWithNoLevelDoesNotCount() throws IOException {
    String body = "void f() { if (SDK_INT >= 30) setStateDescription(null); }";
    assertThat(faultsIn(body, "android.view.View#setStateDescription").toString())
        .contains("add it and its level");
  }

  @Test
  public void aHiddenCallFailsEvenWhenGuarded() throws IOException {
    String body = "boolean f() { return SDK_INT > 23 && isLayoutRtl(); }";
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

  private List<String> faultsInMethod(String code) throws IOException {
    return faultsIn("void f() {" + code.replace("CALL", "setStateDescription(null)") + "}", LISTED);
  }

  private List<String> faultsIn(String body, String... newerApi) throws IOException {
    Path root = folder.getRoot().toPath();
    Path source =
        Files.writeString(
            root.resolve("Sample.java"),
            "import static android.os.Build.VERSION.SDK_INT; import androidx.annotation.RequiresApi;"
                + "class Sample extends android.widget.FrameLayout { Sample() { super(null); } "
                + body
                + "}");
    Path annotation =
        Files.writeString(
            root.resolve("RequiresApi.java"),
            "package androidx.annotation;"
                + "public @interface RequiresApi { int value() default 1; int api() default 1; }");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                log,
                log,
                "-proc:none",
                "-d",
                root.toString(),
                source.toString(),
                annotation.toString());
    assertWithMessage(log.toString(UTF_8)).that(status).isEqualTo(0);
    try (URLClassLoader classes = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
      PlatformApi api = new PlatformApi(Path.of(System.getProperty("signature")), classes);
      return new ApiLevelCheck(api, List.of(newerApi))
          .faultsIn(Files.readAllBytes(root.resolve("Sample.class")));
    }
  }
}
