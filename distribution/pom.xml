<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sinrlab</groupId>
    <artifactId>sinrlab</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>distribution</artifactId>
  <description>What ships: one sub-module a job.</description>
  <packaging>pom</packaging>

  <modules>
    <module>formats</module>
    <module>testkit</module>
    <module>cli</module>
  </modules>
</project>
