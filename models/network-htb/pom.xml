<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sarig</groupId>
    <artifactId>sarig-models</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sarig-network-htb</artifactId>
  <name>Sarig network htb</name>
  <description>The network of the Hebrew model htb; trained on UD Hebrew-HTB and on model-labelled text</description>
  <licenses>
    <license>
      <name>CC-BY-NC-SA-4.0</name>
      <url>https://creativecommons.org/licenses/by-nc-sa/4.0/</url>
      <comments>Credits are in META-INF/NOTICE.</comments>
    </license>
  </licenses>
</project>
