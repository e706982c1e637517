<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shelfink</groupId>
    <artifactId>shelfink-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>shelfink-cli</artifactId>
  <description>The command line.</description>

  <dependencies>
    <dependency>
      <groupId>dev.shelfink</groupId>
      <artifactId>shelfink-layouts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.shelfink</groupId>
      <artifactId>shelfink-driver-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.19.0</version>
    </dependency>
  </dependencies>
</project>
