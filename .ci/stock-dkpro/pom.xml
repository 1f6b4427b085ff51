<?xml version="1.0" encoding="UTF-8"?>
<!-- The ways in which a project may combine Sarig with a stock DKPro module. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>stock-dkpro</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <!-- DKPro's parent POM names this repository. Sarig needs nothing from it. -->
    <repository>
      <id>ukp-oss-model-releases</id>
      <url>https://repository.invalid/</url>
      <releases>
        <enabled>false</enabled>
      </releases>
      <snapshots>
        <enabled>false</enabled>
      </snapshots>
    </repository>
  </repositories>

  <profiles>
    <!-- Without the BOM, the first dependency decides: UIMA 3.6. -->
    <profile>
      <id>bundle-first</id>
      <dependencies>
        <dependency>
          <groupId>org.sarig</groupId>
          <artifactId>sarig-bundle</artifactId>
          <version>0.2.0</version>
        </dependency>
        <dependency>
          <groupId>org.dkpro.core</groupId>
          <artifactId>dkpro-core-io-text-asl</artifactId>
          <version>2.5.0</version>
        </dependency>
        <dependency>
          <groupId>org.apache.uima</groupId>
          <artifactId>uimafit-core</artifactId>
          <version>3.6.0</version>
        </dependency>
      </dependencies>
    </profile>
    <!-- And so here UIMA 3.5. -->
    <profile>
      <id>dkpro-first</id>
      <dependencies>
        <dependency>
          <groupId>org.dkpro.core</groupId>
          <artifactId>dkpro-core-io-text-asl</artifactId>
          <version>2.5.0</version>
        </dependency>
        <dependency>
          <groupId>org.sarig</groupId>
          <artifactId>sarig-bundle</artifactId>
          <version>0.2.0</version>
        </dependency>
      </dependencies>
    </profile>
    <!-- With it, the order does not matter. -->
    <profile>
      <id>bom</id>
      <dependencyManagement>
        <dependencies>
          <dependency>
            <groupId>org.sarig</groupId>
            <artifactId>sarig-bom</artifactId>
            <version>0.2.0</version>
            <type>pom</type>
            <scope>import</scope>
          </dependency>
        </dependencies>
      </dependencyManagement>
      <dependencies>
        <dependency>
          <groupId>org.dkpro.core</groupId>
          <artifactId>dkpro-core-io-text-asl</artifactId>
          <version>2.5.0</version>
        </dependency>
        <dependency>
          <groupId>org.sarig</groupId>
          <artifactId>sarig-bundle</artifactId>
          <version>0.2.0</version>
        </dependency>
        <dependency>
          <groupId>org.apache.uima</groupId>
          <artifactId>uimafit-core</artifactId>
          <version>3.6.0</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
