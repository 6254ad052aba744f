<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.anyselect</groupId>
    <artifactId>anyselect-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>anyselect-views</artifactId>
  <name>AnySelect views</name>
  <description>Selectors, effects, stock looks and containers for Android.</description>

  <properties>
    <android.libraries>${lib.annotation} ${lib.core} ${lib.lifecycle} ${lib.savedstate}</android.libraries>
    <android.optionalLibraries>${lib.material} ${lib.emoji}</android.optionalLibraries>
    <android.testLibraries>${lib.material} ${lib.fragment}</android.testLibraries>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-core</artifactId>
      <version>${project.version}</version>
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
