<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sarig</groupId>
    <artifactId>sarig-models</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sarig-lexicon-hspell</artifactId>
  <name>Sarig lexicon hspell</name>
  <description>The Hebrew lexicon of hspell, by Nadav Har'El and Dan Kenigsberg, compiled for Sarig</description>
  <licenses>
    <license>
      <name>AGPL-3.0-only</name>
      <url>https://www.gnu.org/licenses/agpl-3.0.html</url>
      <comments>Credits are in META-INF/NOTICE.</comments>
    </license>
  </licenses>
</project>
