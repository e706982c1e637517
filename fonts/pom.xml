<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shelfink</groupId>
    <artifactId>shelfink-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>shelfink-fonts</artifactId>
  <description>Hinted 1-bit glyphs, shaping, fallback and the bundled faces.</description>

  <dependencies>
    <dependency>
      <groupId>dev.shelfink</groupId>
      <artifactId>shelfink-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
