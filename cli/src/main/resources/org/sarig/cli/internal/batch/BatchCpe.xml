<?xml version="1.0" encoding="UTF-8"?>
<!-- The engine of "sarig batch". Its components report a document's failure themselves, so an exception is a bug. -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor>
        <import name="org.sarig.cli.internal.batch.BatchReader"/>
      </descriptor>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="3" processingUnitThreadCount="1">
    <casProcessor deployment="integrated" name="Worker">
      <descriptor>
        <import name="org.sarig.cli.internal.batch.BatchWorker"/>
      </descriptor>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="30"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
  </cpeConfig>
</cpeDescription>
