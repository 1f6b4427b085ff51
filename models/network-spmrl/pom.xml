<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sarig</groupId>
    <artifactId>sarig-models</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sarig-network-spmrl</artifactId>
  <name>Sarig network spmrl</name>
  <description>The network of the Hebrew model spmrl; trained on the treebank of MILA and the ONLP lab and on model-labelled text</description>
  <licenses>
    <license>
      <name>Research use only</name>
      <comments>Credits are in META-INF/NOTICE.</comments>
    </license>
  </licenses>
</project>
