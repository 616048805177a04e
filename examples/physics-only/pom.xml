<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>physics-only</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <sinrlab.version>0.3.0</sinrlab.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-model</artifactId>
      <version>${sinrlab.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>physics-only</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <mainClass>example.physics.WhoHearsWhom</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
