<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sinrlab</groupId>
    <artifactId>distribution</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>sinr-benchmarks</artifactId>
  <description>Speed, as ratios within one run.</description>

  <dependencies>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>algorithms-local</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>algorithms-adhoc</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>lib</id>
            <phase>package</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <finalName>sinr-benchmarks</finalName>
  </build>
</project>
