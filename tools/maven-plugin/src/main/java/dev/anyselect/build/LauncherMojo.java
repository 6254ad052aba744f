package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes {@code target/java.options}, with which {@code java} runs the module's own programs. */
@Mojo(name = "launcher", requiresDependencyResolution = ResolutionScope.TEST)
public final class LauncherMojo extends AndroidMojo {
  @Override
  void run(BuildModule module, Toolchain tools) throws IOException {
    String classpath = Toolchain.classpath(module.classpath(/* withTests= */ true));
    Files.writeString(
        module.path("target/java.options"),
        Files.readString(new Device(module.work("device")).jvmOptions())
            + Device.argumentFile(List.of("-cp", classpath)));
  }
}
