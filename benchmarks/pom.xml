<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.anyselect</groupId>
    <artifactId>anyselect-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>anyselect-benchmarks</artifactId>
  <name>AnySelect benchmarks</name>
  <description>Measures the library beside its peers.</description>

  <properties>
    <android.libraries>${lib.material} ${lib.flexbox} ${lib.activity} ${lib.compose-material}</android.libraries>
    <android.sdks>35</android.sdks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-recycler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-compose</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.anyselect</groupId>
      <artifactId>anyselect-device</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
    <dependency>
      <groupId>org.getodk</groupId>
      <artifactId>javarosa</artifactId>
      <version>6.0.0</version>
    </dependency>
    <dependency>
      <groupId>net.sf.kxml</groupId>
      <artifactId>kxml2</artifactId>
      <version>2.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>dev.anyselect</groupId>
        <artifactId>android-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>launcher</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
