plugins {
  alias(libs.plugins.android.application)
  alias(libs.plugins.kotlin.compose)
}

android {
  namespace = "dev.anyselect.gallery"
  compileSdk = 35

  defaultConfig {
    minSdk = 23
    targetSdk = 35
    versionCode = 1
    versionName = libs.versions.anyselect.get()
  }

  sourceSets.named("main") {
    setRoot("../../gallery/src/main")
  }

  buildTypes {
    release {
      isMinifyEnabled = true
      isShrinkResources = true
      proguardFiles(getDefaultProguardFile("proguard-android-optimize.txt"))
      signingConfig = signingConfigs.getByName("debug")
    }
  }

  compileOptions {
    sourceCompatibility = JavaVersion.VERSION_17
    targetCompatibility = JavaVersion.VERSION_17
  }

  buildFeatures { compose = true }

  testOptions.unitTests.isIncludeAndroidResources = true

  lint {
    warningsAsErrors = true
    checkTestSources = true
    textReport = true
    // These go online, or report only that time has passed.
    disable +=
      setOf(
        "AndroidGradlePluginVersion",
        "GradleDependency",
        "NewerVersionAvailable",
        "OldTargetApi",
        "OutdatedLibrary",
        "PlaySdkIndexDeprecated",
        "PlaySdkIndexGenericIssues",
        "PlaySdkIndexNonCompliant",
        "PlaySdkIndexVulnerability",
        "RiskyLibrary",
      )
  }
}

// Robolectric would download its framework by itself, past Gradle's repositories and cache.
val framework: Configuration by configurations.creating

dependencies {
  implementation(platform(libs.anyselect.bom))
  implementation(libs.anyselect.views)
  implementation(libs.anyselect.compose)
  implementation(libs.anyselect.recycler)

  implementation(libs.androidx.activity.compose)
  implementation(libs.androidx.compose.material3)
  implementation(libs.androidx.constraintlayout)
  implementation(libs.androidx.lifecycle.compose)
  implementation(libs.androidx.paging)
  implementation(libs.androidx.paging.compose)

  testImplementation(libs.androidx.compose.ui.test)
  testImplementation(libs.androidx.espresso)
  testImplementation(libs.junit)
  testImplementation(libs.robolectric)
  framework(libs.robolectric.framework)
}

tasks.withType<Test>().configureEach {
  systemProperty("robolectric.offline", true)
  systemProperty("robolectric.dependency.dir", framework.singleFile.parent)
  jvmArgs("--add-opens=java.base/jdk.internal.access=ALL-UNNAMED")
  testLogging.events("passed", "failed")
}
