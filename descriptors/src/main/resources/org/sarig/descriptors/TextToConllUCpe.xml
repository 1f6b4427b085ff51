<?xml version="1.0" encoding="UTF-8"?>
<!-- Parses the .txt files under "input" into CoNLL-U under "output". Copy it and edit the values. -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor>
        <import name="org.sarig.descriptors.SarigTextReader"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>sourceLocation</name>
          <value><string>input</string></value>
        </nameValuePair>
        <nameValuePair>
          <name>patterns</name>
          <value><array><string>**/*.txt</string></array></value>
        </nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <!-- Without dropCasOnException, a document that fails would reach the writer half done.
       The writer stands outside the pipeline: inside, it would hold the whole run to one thread. -->
  <casProcessors casPoolSize="4" processingUnitThreadCount="2" dropCasOnException="true">
    <casProcessor deployment="integrated" name="Pipeline">
      <descriptor>
        <import name="org.sarig.descriptors.JointPipeline"/>
      </descriptor>
      <errorHandling>
        <errorRateThreshold action="continue" value="0/1000"/>
        <maxConsecutiveRestarts action="continue" value="30"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="Writer">
      <descriptor>
        <import name="org.sarig.descriptors.SarigConllUWriter"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>targetLocation</name>
          <value><string>output</string></value>
        </nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="continue" value="0/1000"/>
        <maxConsecutiveRestarts action="continue" value="30"/>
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
