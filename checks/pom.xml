<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.anyselect</groupId>
    <artifactId>anyselect-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>anyselect-checks</artifactId>
  <name>AnySelect checks</name>
  <description>Checks on the whole project: API, artifacts, manual, Kotlin, Android Lint and a consumer app.</description>

  <properties>
    <android.sdks>35</android.sdks>
    <android.testLibraries>${lib.material} ${lib.espresso}</android.testLibraries>
    <consumer.apps>oldest material1 current compose</consumer.apps>
    <consumer.oldest.sources>java oldest</consumer.oldest.sources>
    <consumer.oldest.libraries>dev.anyselect:anyselect-recycler:${project.version}</consumer.oldest.libraries>
    <consumer.material1.sources>java oldest</consumer.material1.sources>
    <consumer.material1.libraries>
      ${consumer.oldest.libraries} com.google.android.material:material:1.0.0
    </consumer.material1.libraries>
    <consumer.current.sources>java current</consumer.current.sources>
    <consumer.current.libraries>
      ${consumer.oldest.libraries} ${lib.material} androidx.core:core:1.16.0
      androidx.lifecycle:lifecycle-runtime:2.9.2 androidx.savedstate:savedstate:1.3.1
      androidx.recyclerview:recyclerview:1.4.0
    </consumer.current.libraries>
    <consumer.compose.sources>compose</consumer.compose.sources>
    <consumer.compose.libraries>
      dev.anyselect:anyselect-compose:${project.version} ${lib.activity-compose}
    </consumer.compose.libraries>
    <consumer.testLibraries>${lib.robolectric} junit:junit:4.13.2</consumer.testLibraries>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-gallery</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-device</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>${kotlin.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-coroutines-core-jvm</artifactId>
      <version>1.10.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
        <configuration>
          <sourceDirs>src/test/kotlin</sourceDirs>
        </configuration>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>test-compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.github.gantsign.maven</groupId>
        <artifactId>ktlint-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>dev.anyselect</groupId>
        <artifactId>android-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>lint</goal>
              <goal>consumer</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
