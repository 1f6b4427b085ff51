<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sarig</groupId>
    <artifactId>sarig-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sarig-models</artifactId>
  <packaging>pom</packaging>
  <name>Sarig models, networks and lexicons</name>
  <description>What the jars of the models, the networks and the lexicons have in common</description>

  <modules>
    <module>lexicon-hspell</module>
    <module>lexicon-open</module>
    <module>network-open</module>
    <module>network-htb</module>
    <module>network-spmrl</module>
    <module>model-iahlt</module>
    <module>model-open</module>
    <module>model-fast</module>
    <module>model-htb</module>
    <module>model-spmrl</module>
  </modules>

  <properties>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <build>
    <!-- Each jar carries its own licence and credits, in place of those of the code. -->
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE</include>
        </includes>
      </resource>
      <!-- Once more, under a name that no other jar has, so that a fat jar keeps them. -->
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>META-INF/licenses/${project.artifactId}</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
