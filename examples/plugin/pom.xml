<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>example</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <sinrlab.version>0.3.0</sinrlab.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-engine</artifactId>
      <version>${sinrlab.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-testkit</artifactId>
      <version>${sinrlab.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>example</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
    </plugins>
  </build>
</project>
