<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sarig</groupId>
    <artifactId>sarig-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sarig-bundle</artifactId>
  <name>Sarig bundle</name>
  <description>The one dependency for a UIMA pipeline: the components, their descriptors and the default model</description>

  <dependencies>
    <dependency>
      <groupId>org.sarig</groupId>
      <artifactId>sarig-model-iahlt</artifactId>
    </dependency>
  </dependencies>
</project>
