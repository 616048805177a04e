<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sinrlab</groupId>
    <artifactId>sinrlab</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>selectors</artifactId>
  <description>Strongly selective families and their verifier.</description>
</project>
