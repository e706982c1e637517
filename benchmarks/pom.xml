<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shelfink</groupId>
    <artifactId>shelfink-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>shelfink-benchmarks</artifactId>
  <description>JMH benchmarks and their peers.</description>

  <dependencies>
    <dependency>
      <groupId>dev.shelfink</groupId>
      <artifactId>shelfink-layouts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
  </dependencies>
</project>
