<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sinrlab</groupId>
    <artifactId>distribution</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>sinr-experiments</artifactId>
  <description>Sweeps that resume, and the paper's results as experiments.</description>

  <dependencies>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sinrlab</groupId>
      <artifactId>sinr-runs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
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
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
