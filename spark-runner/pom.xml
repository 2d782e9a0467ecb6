<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.ulam</groupId>
    <artifactId>ulam</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>spark-runner</artifactId>
  <description>The command line, Workers on Spark, and the shaded jar.</description>

  <dependencies>
    <dependency>
      <groupId>io.ulam</groupId>
      <artifactId>libraries</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
