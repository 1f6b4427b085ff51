package org.sarig.benchmarks.internal;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReader;
import org.sarig.internal.model.Models;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigMorphAnalyzer;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.io.SarigConllUWriter;
import org.sarig.uima.io.SarigTextReader;

/** Text files to CoNLL-U files through UIMA, with the lattices in the CAS between the stages. */
record StagedPipeline(String model) {
  private static final int LINES_PER_DOCUMENT = 100;

  Timing time(List<String> lines) throws Exception {
    Path folder = Files.createTempDirectory(Setup.WORK, "uima");
    try {
      Path in = Files.createDirectory(folder.resolve("in"));
      Path out = folder.resolve("out");
      for (int first = 0; first < lines.size(); first += LINES_PER_DOCUMENT) {
        int end = Math.min(lines.size(), first + LINES_PER_DOCUMENT);
        Files.write(in.resolve(first + ".txt"), FreshText.paragraphs(lines.subList(first, end)));
      }
      Timing timing = run(in, out);
      long words = 0;
      for (Path file : list(out)) {
        words += Command.countWords(Files.readString(file));
      }
      return timing.withWords(words);
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static List<Path> list(Path folder) throws Exception {
    try (var files = Files.list(folder)) {
      return files.toList();
    }
  }

  private Timing run(Path in, Path out) throws Exception {
    // The last pipeline's engine, and with it its cache, is held by a weak reference.
    System.gc();
    Object[] choice = {Models.VARIANTS.contains(model) ? "modelVariant" : "modelLocation", model};
    CollectionReader reader =
        createReader(SarigTextReader.class, "sourceLocation", in.toString(), "patterns", "*.txt");
    AnalysisEngine pipeline =
        createEngine(
            createEngineDescription(
                createEngineDescription(SarigSegmenter.class, choice),
                createEngineDescription(SarigMorphAnalyzer.class, choice),
                createEngineDescription(SarigJointParser.class, choice),
                createEngineDescription(
                    SarigConllUWriter.class, "targetLocation", out.toString())));
    try {
      CAS cas = pipeline.newCAS();
      return Timing.of(
          () -> {
            while (reader.hasNext()) {
              reader.getNext(cas);
              pipeline.process(cas);
              cas.reset();
            }
            pipeline.collectionProcessComplete();
          });
    } finally {
      pipeline.destroy();
      reader.destroy();
    }
  }
}
