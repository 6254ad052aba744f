<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.anyselect</groupId>
    <artifactId>anyselect-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>anyselect-recycler</artifactId>
  <name>AnySelect recycler</name>
  <description>RecyclerView lists and grids, with range and drag selection.</description>

  <properties>
    <android.libraries>${lib.recyclerview}</android.libraries>
    <android.testLibraries>${lib.flexbox} ${lib.material}</android.testLibraries>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-views</artifactId>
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
