<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shelfink</groupId>
    <artifactId>shelfink-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>shelfink-tags</artifactId>
  <description>Decides which layout, panel and values a label gets, and what becomes of it.</description>

  <dependencies>
    <dependency>
      <groupId>dev.shelfink</groupId>
      <artifactId>shelfink-layouts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.shelfink</groupId>
      <artifactId>shelfink-products</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
