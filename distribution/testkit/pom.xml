<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sinrlab</groupId>
    <artifactId>distribution</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>sinr-testkit</artifactId>
  <description>Contract tests that an algorithm's own test extends.</description>

  <dependencies>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-runs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>lower-bounds</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
