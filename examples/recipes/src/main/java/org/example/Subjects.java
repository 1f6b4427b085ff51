package org.example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.apache.uima.ruta.engine.Ruta;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.io.SarigTextReader;

/** Prints the subjects of verbs in the text files that the argument names, found by a Ruta rule. */
public final class Subjects {
  private static final String RULE =
      """
      arc:NSUBJ{arc.Governor.pos.coarseValue == "VERB" -> CREATE(Chunk, "chunkValue" = "subject")};
      """;

  private Subjects() {}

  public static void main(String[] args) throws Exception {
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    for (JCas document :
        SimplePipeline.iteratePipeline(
            createReaderDescription(SarigTextReader.class, "sourceLocation", args[0]),
            createEngineDescription(SarigSegmenter.class),
            createEngineDescription(SarigJointParser.class))) {
      Ruta.apply(document.getCas(), RULE);
      document.select(Chunk.class).forEach(subject -> out.println(subject.getCoveredText()));
    }
  }
}
