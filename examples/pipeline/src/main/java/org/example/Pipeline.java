package org.example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import org.apache.uima.fit.pipeline.SimplePipeline;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigMorphAnalyzer;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.io.SarigConllUWriter;
import org.sarig.uima.io.SarigTextReader;

/** Parses the text files that the first argument names into the directory that the second names. */
public final class Pipeline {
  private Pipeline() {}

  public static void main(String[] args) throws Exception {
    SimplePipeline.runPipeline(
        createReaderDescription(
            SarigTextReader.class, SarigTextReader.PARAM_SOURCE_LOCATION, args[0]),
        createEngineDescription(SarigSegmenter.class),
        createEngineDescription(SarigMorphAnalyzer.class),
        createEngineDescription(SarigJointParser.class),
        createEngineDescription(
            SarigConllUWriter.class,
            SarigConllUWriter.PARAM_TARGET_LOCATION,
            args[1],
            SarigConllUWriter.PARAM_OVERWRITE,
            true));
  }
}
