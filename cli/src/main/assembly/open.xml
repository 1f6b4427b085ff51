<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>open</id>
  <baseDirectory>sarig-open-${project.version}</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>common.xml</componentDescriptor>
  </componentDescriptors>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <!-- All that is under the AGPL, needs it, or is not for commercial use. -->
      <excludes>
        <exclude>org.sarig:*-hspell</exclude>
        <exclude>org.sarig:*-iahlt</exclude>
        <exclude>org.sarig:*-htb</exclude>
        <exclude>org.sarig:*-spmrl</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
