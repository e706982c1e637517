<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts the example server through Shelfink's checks, which its own pom should not know about. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shelfink</groupId>
    <artifactId>shelfink-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>shelfink-example-checks</artifactId>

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
  </dependencies>

  <build>
    <sourceDirectory>server/src/main/java</sourceDirectory>
    <testSourceDirectory>server/src/test/java</testSourceDirectory>
  </build>
</project>
