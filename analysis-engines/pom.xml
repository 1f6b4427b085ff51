<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sarig</groupId>
    <artifactId>sarig-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sarig-analysis-engines</artifactId>
  <name>Sarig analysis engines</name>
  <description>UIMA annotators: segmenter, analyzer, disambiguator, parsers and evaluator</description>

  <dependencies>
    <dependency>
      <groupId>org.sarig</groupId>
      <artifactId>sarig-uima-types</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sarig</groupId>
      <artifactId>sarig-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
