<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sarig</groupId>
    <artifactId>sarig-models</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sarig-model-htb</artifactId>
  <name>Sarig model htb</name>
  <description>A Hebrew model with covert words; trained on UD Hebrew-HTB, with a network and hspell</description>
  <licenses>
    <license>
      <name>CC-BY-NC-SA-4.0</name>
      <url>https://creativecommons.org/licenses/by-nc-sa/4.0/</url>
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
      <artifactId>sarig-network-htb</artifactId>
    </dependency>
  </dependencies>
</project>
