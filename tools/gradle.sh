# The Gradle builds of ./run, which sources this file. They use the libraries in target/repository.

# Sets $gradle to a Gradle of this version, or a later one if the second argument is "or-later".
find_gradle() {
  local wanted=$1 own
  own=$(gradle --version 2>/dev/null | sed -n 's/^Gradle //p') || true
  if [ -n "$own" ] && { [ "$own" = "$wanted" ] || [ "$own.0" = "$wanted" ] || {
    [ "${2:-}" = or-later ] && [ "$(printf '%s\n' "$wanted" "$own" | sort -V | head -n 1)" = "$wanted" ]
  }; }; then
    gradle=gradle
    return
  fi
  gradle=$root/target/gradle-$wanted/bin/gradle
  [ -x "$gradle" ] && return
  command -v micromamba >/dev/null ||
    fail "This needs Gradle $wanted. Put it on the PATH, or install micromamba, which can fetch it."
  echo "Installing Gradle $wanted"
  micromamba create -q -y --no-deps -p "$root/target/gradle-$wanted" -c conda-forge "gradle=$wanted" ||
    fail "micromamba could not install Gradle $wanted. Install it yourself, and put it on the PATH."
}

# Sets ANDROID_HOME to the developer's SDK, or else to a stand-in, and $sdk_options to suit it.
find_sdk() {
  local folder
  sdk_options=(-Pkotlin.compiler.execution.strategy=in-process)
  for folder in "${ANDROID_HOME:-}" "${ANDROID_SDK_ROOT:-}" ~/Android/Sdk ~/Library/Android/sdk; do
    if [ -d "$folder/platforms" ] && [ "$folder" != "$root/target/sdk" ]; then
      export ANDROID_HOME=$folder
      return
    fi
  done
  export ANDROID_HOME=$root/target/sdk
  sdk_options+=(-Pandroid.builder.sdkDownload=false)
  [ -d "$ANDROID_HOME/platform-tools" ] ||
    maven package -Dmaven.test.skip "-Dsdk=$ANDROID_HOME" -pl tools/device -am
}

# Runs Gradle on a project. A failure shows the log, and a warning is a failure too.
build() {
  local project=$1 log=$root/target/gradle.log
  shift
  echo "Building $project: $*"
  "$gradle" --no-daemon --console=plain -p "$root/$project" "${sdk_options[@]}" "$@" >"$log" 2>&1 || {
    grep -vE '^(> Task |$)' "$log" | tail -n 60 >&2
    fail "Gradle failed. The whole log is in $log"
  }
  # The two exceptions come from gradle_oldest's own setup, and say nothing of the libraries.
  if grep -iE '^w: |(^|: )warning\b' "$log" | grep -vE 'SDK processing|aapt2FromMaven' >&2; then
    fail "Gradle printed warnings. The whole log is in $log"
  fi
  grep -E ' PASSED$| adds [0-9]+ KB' "$log" || true
}

catalog_version() {
  sed -n "s/^$1 = \"\(.*\)\"/\1/p" "$root/studio/gradle/libs.versions.toml"
}

use_current_gradle() {
  find_gradle "$(sed -n 's/.*gradle-\(.*\)-bin.zip/\1/p' "$root/studio/gradle/wrapper/gradle-wrapper.properties")" or-later
}

gradle_gallery() {
  use_current_gradle
  build studio assembleDebug assembleRelease lintDebug testDebugUnitTest
  echo "The APKs are in $root/studio/app/build/outputs/apk"
}

gradle_samples() {
  use_current_gradle
  build checks/gradle "-Pagp=$(catalog_version agp)" "-Pkotlin=$(catalog_version kotlin)" -Psdk=35 "$@"
}

# Builds the samples with the oldest tools that the README names.
gradle_oldest() {
  find_gradle 8.9.0
  build checks/gradle -Pagp=8.1.4 -Pkotlin=2.0.0 -Psdk=34 :views:assembleAnyselectRelease
  # Not every mirror has this plugin's own aapt2, so it gets the one that Maven has fetched.
  sdk_options+=("-Pandroid.aapt2FromMavenOverride=$(ls "$root"/target/android/aapt2-*/aapt2 | tail -n 1)")
  build checks/gradle -Pagp=8.6.0 -Pkotlin=2.0.0 -Psdk=35 :compose:assembleAnyselectRelease
}
