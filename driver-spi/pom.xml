<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shelfink</groupId>
    <artifactId>shelfink-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>shelfink-driver-spi</artifactId>
  <description>Controller command sequences, the Linux transport and the controller simulator.</description>

  <dependencies>
    <dependency>
      <groupId>dev.shelfink</groupId>
      <artifactId>shelfink-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.17.0</version>
    </dependency>
  </dependencies>
</project>
