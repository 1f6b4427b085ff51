<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sarig</groupId>
    <artifactId>sarig-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sarig-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Sarig bundles</name>
  <description>What both bundles hold: the components and their descriptors</description>

  <modules>
    <module>bundle</module>
    <module>bundle-open</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.sarig</groupId>
      <artifactId>sarig-analysis-engines</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sarig</groupId>
      <artifactId>sarig-readers-writers</artifactId>
      <!-- 26 MB that only other classes of DKPro's reader API use. A DKPro module that needs them brings them. -->
      <exclusions>
        <exclusion>
          <groupId>it.unimi.dsi</groupId>
          <artifactId>fastutil</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.ant</groupId>
          <artifactId>ant</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.sarig</groupId>
      <artifactId>sarig-descriptors</artifactId>
    </dependency>
    <!-- Maven takes the nearest version. Named here, these are as near as those of a DKPro module. -->
    <dependency>
      <groupId>org.apache.uima</groupId>
      <artifactId>uimaj-core</artifactId>
      <version>${uima.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.uima</groupId>
      <artifactId>uimaj-document-annotation</artifactId>
      <version>${uima.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.uima</groupId>
      <artifactId>uimafit-core</artifactId>
      <version>3.6.0</version>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>
</project>
