<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.ulam</groupId>
    <artifactId>ulam</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>libraries</artifactId>
  <description>Trials and tables as Arrow, Parquet and CSV, on any Hadoop file system.</description>

  <dependencies>
    <dependency>
      <groupId>io.ulam</groupId>
      <artifactId>engine-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
