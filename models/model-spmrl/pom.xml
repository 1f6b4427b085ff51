<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sarig</groupId>
    <artifactId>sarig-models</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sarig-model-spmrl</artifactId>
  <name>Sarig model spmrl</name>
  <description>A Hebrew model in the SPMRL scheme; trained on the treebank of MILA and the ONLP lab, with a network and hspell</description>
  <licenses>
    <license>
      <name>Research use only</name>
      <comments>Credits are in META-INF/NOTICE.</comments>
    </license>
  </licenses>

  <dependencies>
    <dependency>
      <groupId>org.sarig</groupId>
      <artifactId>sarig-lexicon-hspell</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sarig</groupId>
      <artifactId>sarig-network-spmrl</artifactId>
    </dependency>
  </dependencies>
</project>
