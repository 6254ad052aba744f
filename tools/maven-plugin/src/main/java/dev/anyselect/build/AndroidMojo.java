package dev.anyselect.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** What all goals share: the module being built, and the tools to build it with. */
@SuppressWarnings("NullAway.Init") // Maven injects the fields.
abstract class AndroidMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true)
  MavenSession session;

  @Inject RepositorySystem repositorySystem;

  @Override
  public final void execute() throws MojoFailureException {
    try {
      run(new BuildModule(project, session), toolchain());
    } catch (IOException | UncheckedIOException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  /** Does the goal's work. An {@link IOException} fails the build with its message. */
  abstract void run(BuildModule module, Toolchain tools) throws IOException;

  private Toolchain toolchain() {
    return new Toolchain(
        new Resolver(
            repositorySystem,
            session.getRepositorySession(),
            project.getRemoteProjectRepositories()),
        root().resolve("target/android"),
        project.getProperties().getProperty("android.platform"));
  }

  final Path root() {
    return session.getRequest().getMultiModuleProjectDirectory().toPath();
  }

  final boolean isSet(String flag) {
    return session.getUserProperties().containsKey(flag);
  }
}
