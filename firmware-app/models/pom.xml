<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.taud</groupId>
    <artifactId>taud-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>taud-models</artifactId>
  <description>The physics, without threads, I/O or a wall clock</description>

  <dependencies>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-geometry</artifactId>
      <version>4.0.3</version>
    </dependency>
    <dependency>
      <groupId>org.javastro</groupId>
      <artifactId>jsofa</artifactId>
      <version>20210512</version>
    </dependency>
  </dependencies>
</project>
