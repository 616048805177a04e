<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sinrlab</groupId>
    <artifactId>sinrlab</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>algorithms-local</artifactId>
  <description>Broadcasting with local knowledge.</description>

  <dependencies>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
