<?xml version="1.0" encoding="UTF-8"?>
<collectionReaderDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <implementationName>org.sarig.cli.internal.batch.BatchReader</implementationName>
  <processingResourceMetaData>
    <name>Batch reader</name>
    <typeSystemDescription>
      <imports>
        <import name="org.sarig.uima.type.Sarig"/>
      </imports>
    </typeSystemDescription>
    <capabilities/>
  </processingResourceMetaData>
</collectionReaderDescription>
