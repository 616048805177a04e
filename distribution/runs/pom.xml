<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sinrlab</groupId>
    <artifactId>distribution</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>sinr-runs</artifactId>
  <description>The options of a run, its description, and the one place that builds it.</description>

  <dependencies>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>lower-bounds</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
