<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.anyselect</groupId>
  <artifactId>anyselect-parent</artifactId>
  <version>${revision}</version>
  <packaging>pom</packaging>
  <name>AnySelect</name>

  <modules>
    <module>tools/maven-plugin</module>
    <module>tools/device</module>
    <module>core</module>
    <module>views</module>
    <module>recycler</module>
    <module>compose</module>
    <module>bom</module>
    <module>gallery</module>
    <module>tools/preview</module>
    <module>benchmarks</module>
    <module>checks</module>
  </modules>

  <properties>
    <!-- The version of every module. -->
    <revision>0.4.0</revision>

    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- Stack traces keep their lines. Local variable names would add a tenth to the artifacts. -->
    <maven.compiler.debuglevel>lines,source</maven.compiler.debuglevel>

    <!--
      Maven cannot use AARs, and misreads the POMs that Gradle writes for them. So a module names
      these in its android.libraries and android.testLibraries properties, and the build steps
      resolve them as Gradle would. What the published modules name is the oldest version that
      works, so that adding them raises nothing in an app.
    -->
    <lib.accessibility-test>
      com.google.android.apps.common.testing.accessibility.framework:accessibility-test-framework:3.1.2
    </lib.accessibility-test>
    <lib.activity>androidx.activity:activity:1.9.3</lib.activity>
    <lib.annotation>androidx.annotation:annotation:1.2.0</lib.annotation>
    <lib.activity-compose>androidx.activity:activity-compose:1.9.3</lib.activity-compose>
    <!-- 1.8 has neither accessibilityClassName nor a public PointerEvent.motionEvent. -->
    <lib.compose>androidx.compose.foundation:foundation-android:1.9.0</lib.compose>
    <lib.compose-material>androidx.compose.material3:material3-android:1.4.0</lib.compose-material>
    <lib.constraintlayout>androidx.constraintlayout:constraintlayout:2.2.1</lib.constraintlayout>
    <lib.core>androidx.core:core:1.5.0</lib.core>
    <lib.emoji>androidx.emoji2:emoji2:1.3.0</lib.emoji>
    <lib.espresso>androidx.test.espresso:espresso-core:3.7.0</lib.espresso>
    <lib.flexbox>com.google.android.flexbox:flexbox:3.0.0</lib.flexbox>
    <lib.fragment>androidx.fragment:fragment:1.8.5</lib.fragment>
    <lib.lifecycle>androidx.lifecycle:lifecycle-runtime:2.3.1</lib.lifecycle>
    <lib.lifecycle-compose>androidx.lifecycle:lifecycle-runtime-compose-android:2.9.3</lib.lifecycle-compose>
    <lib.material>com.google.android.material:material:1.13.0</lib.material>
    <lib.paging>androidx.paging:paging-runtime:3.3.6 androidx.paging:paging-common-android:3.3.6</lib.paging>
    <lib.paging-compose>androidx.paging:paging-compose-android:3.3.6</lib.paging-compose>
    <lib.recyclerview>androidx.recyclerview:recyclerview:1.2.1</lib.recyclerview>
    <lib.recyclerview-selection>androidx.recyclerview:recyclerview-selection:1.2.0</lib.recyclerview-selection>
    <lib.robolectric>org.robolectric:robolectric:4.18.1</lib.robolectric>
    <!-- Later versions of this and of lifecycle would bring Kotlin into a Java-only app. -->
    <lib.savedstate>androidx.savedstate:savedstate:1.1.0</lib.savedstate>

    <android.platform>15-robolectric-14663667-2</android.platform>
    <android.sdks>35</android.sdks>
    <tests.leftOut>**/EveryScreenTest.java</tests.leftOut>
    <android.minCompileSdk>34</android.minCompileSdk>
    <android.minGradlePlugin>8.1.1</android.minGradlePlugin>

    <!-- Maven fetches a plugin even to skip it. One that is bound to no phase is not fetched. -->
    <dokka.phase>none</dokka.phase>
    <ktlint.phase>none</ktlint.phase>
    <surefire.phase>none</surefire.phase>

    <kotlin.version>2.2.21</kotlin.version>
    <!-- The oldest Kotlin that an app may use. The compose module is compiled for it. -->
    <kotlin.oldest>2.0</kotlin.oldest>
    <kotlin.compiler.daemon>false</kotlin.compiler.daemon>

    <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/target/.*</errorprone>
  </properties>

  <repositories>
    <repository>
      <id>google</id>
      <url>https://maven.google.com</url>
    </repository>
  </repositories>
  <pluginRepositories>
    <pluginRepository>
      <id>google</id>
      <url>https://maven.google.com</url>
    </pluginRepository>
  </pluginRepositories>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>dev.anyselect</groupId>
          <artifactId>android-maven-plugin</artifactId>
          <version>${project.version}</version>
        </plugin>
        <plugin>
          <groupId>org.jetbrains.kotlin</groupId>
          <artifactId>kotlin-maven-plugin</artifactId>
          <version>${kotlin.version}</version>
          <configuration>
            <jvmTarget>17</jvmTarget>
            <args>
              <arg>-Werror</arg>
            </args>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.github.gantsign.maven</groupId>
          <artifactId>ktlint-maven-plugin</artifactId>
          <version>3.7.1</version>
          <configuration>
            <sourceRoots>${project.basedir}/src/main/kotlin</sourceRoots>
            <testSourceRoots>${project.basedir}/src/test/kotlin</testSourceRoots>
          </configuration>
          <dependencies>
            <dependency>
              <groupId>io.nlopez.compose.rules</groupId>
              <artifactId>ktlint</artifactId>
              <version>0.6.3</version>
            </dependency>
          </dependencies>
          <executions>
            <execution>
              <phase>${ktlint.phase}</phase>
              <goals>
                <goal>check</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.6</version>
          <configuration>
            <excludes>
              <exclude>${tests.leftOut}</exclude>
            </excludes>
            <forkCount>2</forkCount>
            <trimStackTrace>false</trimStackTrace>
            <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
          </configuration>
          <executions>
            <execution>
              <id>default-test</id>
              <phase>${surefire.phase}</phase>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Maven fetches test dependencies even when it skips the tests. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <properties>
        <surefire.phase>test</surefire.phase>
      </properties>
      <dependencies>
        <dependency>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
          <version>4.13.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.google.truth</groupId>
          <artifactId>truth</artifactId>
          <version>1.4.5</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>

    <!-- A module with a manifest is an Android module. -->
    <profile>
      <id>android</id>
      <activation>
        <file>
          <exists>${basedir}/src/main/AndroidManifest.xml</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.anyselect</groupId>
            <artifactId>android-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>prepare</id>
                <phase>generate-sources</phase>
                <goals>
                  <goal>prepare</goal>
                </goals>
              </execution>
              <execution>
                <id>prepare-device</id>
                <phase>generate-test-sources</phase>
                <goals>
                  <goal>prepare-device</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Kotlin sources are there only for Compose. They are compiled before any Java beside them. -->
    <profile>
      <id>compose</id>
      <activation>
        <file>
          <exists>${basedir}/src/main/kotlin</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jetbrains.kotlin</groupId>
            <artifactId>kotlin-maven-plugin</artifactId>
            <dependencies>
              <!-- Being on the compiler's class path is what turns it on. -->
              <dependency>
                <groupId>org.jetbrains.kotlin</groupId>
                <artifactId>kotlin-compose-compiler-plugin-embeddable</artifactId>
                <version>${kotlin.version}</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <id>compile</id>
                <phase>process-resources</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <sourceDirs>src/main/kotlin,src/main/java</sourceDirs>
                  <args combine.children="append">
                    <arg>-Xexplicit-api=strict</arg>
                  </args>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.github.gantsign.maven</groupId>
            <artifactId>ktlint-maven-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- -Dthorough adds the other API levels, Android Lint, EveryScreenTest and Kotlin's docs. -->
    <profile>
      <id>thorough</id>
      <activation>
        <property>
          <name>thorough</name>
        </property>
      </activation>
      <properties>
        <android.sdks>24 35 36 37</android.sdks>
        <dokka.phase>prepare-package</dokka.phase>
        <tests.leftOut>none</tests.leftOut>
      </properties>
    </profile>

    <!-- -Dquick leaves out the formatter and the linters. -->
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
        <ktlint.phase>process-sources</ktlint.phase>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/**/*.java</include>
                </includes>
                <googleJavaFormat>
                  <version>1.28.0</version>
                </googleJavaFormat>
              </java>
              <kotlin>
                <includes>
                  <include>src/**/*.kt</include>
                </includes>
                <ktfmt>
                  <version>0.64</version>
                  <style>GOOGLE</style>
                </ktfmt>
              </kotlin>
            </configuration>
            <executions>
              <execution>
                <phase>process-sources</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs>
                <!-- android-all's classes name annotations that it does not hold. -->
                <arg>-Xlint:all,-classfile,-processing,-path,-serial</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.anyselect</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
