<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sinrlab</groupId>
    <artifactId>sinrlab</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>lower-bounds</artifactId>
  <description>The lower-bound families, and adversaries that build them against any ad hoc algorithm.</description>

  <dependencies>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
