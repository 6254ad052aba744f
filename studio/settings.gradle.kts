// The gallery as a Gradle project, which uses the published libraries as any other app does.

pluginManagement {
  repositories {
    google()
    mavenCentral()
  }
}

val published = file("../target/repository")

check(published.isDirectory) {
  "The libraries are not published yet. Run './run publish target/repository' in ${rootDir.parent}."
}

dependencyResolutionManagement {
  repositoriesMode = RepositoriesMode.FAIL_ON_PROJECT_REPOS
  repositories {
    google()
    mavenCentral()
    maven { url = uri(published) }
  }
}

rootProject.name = "anyselect-gallery"

include(":app")
