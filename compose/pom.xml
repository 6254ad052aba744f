<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.anyselect</groupId>
    <artifactId>anyselect-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>anyselect-compose</artifactId>
  <name>AnySelect compose</name>
  <description>State holders and modifiers for Jetpack Compose.</description>

  <properties>
    <android.libraries>${lib.compose} org.jetbrains.kotlin:kotlin-stdlib:${kotlin.oldest}.21</android.libraries>
    <android.testLibraries>
      ${lib.activity-compose} ${lib.compose-material} ${lib.material} ${lib.recyclerview-selection}
    </android.testLibraries>
    <!-- Compose's own. -->
    <android.minCompileSdk>35</android.minCompileSdk>
    <android.minGradlePlugin>8.6.0</android.minGradlePlugin>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-views</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-recycler</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-device</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
        <configuration>
          <languageVersion>${kotlin.oldest}</languageVersion>
          <apiVersion>${kotlin.oldest}</apiVersion>
        </configuration>
        <executions>
          <execution>
            <id>test-compile</id>
            <phase>test-compile</phase>
            <goals>
              <goal>test-compile</goal>
            </goals>
            <configuration>
              <sourceDirs>src/test/kotlin</sourceDirs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.jetbrains.dokka</groupId>
        <artifactId>dokka-maven-plugin</artifactId>
        <version>2.2.0</version>
        <configuration>
          <sourceDirectories>${project.basedir}/src/main/kotlin</sourceDirectories>
          <offlineMode>true</offlineMode>
          <failOnWarning>true</failOnWarning>
        </configuration>
        <executions>
          <execution>
            <phase>${dokka.phase}</phase>
            <goals>
              <goal>dokka</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>dev.anyselect</groupId>
        <artifactId>android-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>check-api-level</goal>
              <goal>publish</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
