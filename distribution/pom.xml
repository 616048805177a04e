<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sinrlab</groupId>
    <artifactId>sinrlab</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>distribution</artifactId>
  <description>What ships: one sub-module a job.</description>
  <packaging>pom</packaging>

  <modules>
    <module>formats</module>
    <module>runs</module>
    <module>testkit</module>
    <module>reports</module>
    <module>experiments</module>
    <module>cli</module>
    <module>archive</module>
    <module>benchmarks</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <!-- A module that is run from the checkout gives this a phase, and gets its class path in target/lib. -->
          <artifactId>maven-dependency-plugin</artifactId>
          <executions>
            <execution>
              <id>lib</id>
              <phase>none</phase>
              <goals>
                <goal>copy-dependencies</goal>
              </goals>
              <configuration>
                <includeScope>runtime</includeScope>
                <stripVersion>true</stripVersion>
                <silent>true</silent>
                <overWriteSnapshots>true</overWriteSnapshots>
                <outputDirectory>${project.build.directory}/lib</outputDirectory>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- Only this profile downloads Spark. -->
      <id>spark</id>
      <modules>
        <module>spark</module>
      </modules>
    </profile>
  </profiles>
</project>
