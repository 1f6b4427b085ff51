import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import org.apache.uima.fit.pipeline.SimplePipeline;
import org.dkpro.core.io.text.TextReader;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.io.SarigConllUWriter;

/** Reads a file with DKPro's own reader, and parses it into a directory. */
public final class StockReader {
  public static void main(String[] args) throws Exception {
    SimplePipeline.runPipeline(
        createReaderDescription(TextReader.class, "sourceLocation", args[0]),
        createEngineDescription(SarigSegmenter.class),
        createEngineDescription(SarigJointParser.class),
        createEngineDescription(SarigConllUWriter.class, "targetLocation", args[1]));
  }
}
