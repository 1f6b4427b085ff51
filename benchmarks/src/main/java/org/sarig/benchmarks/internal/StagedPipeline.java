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
record StagedPipeline(String model, Path work) {
  private static final int PARAGRAPHS_A_DOCUMENT = 10;
  private static final int TURNS = 10;

  /** Both run in this JVM and share a cache, so they take turns, each time on new text. */
  static String measure(Setup setup) throws Exception {
    Command command = new Command(setup.model(), "text");
    StagedPipeline pipeline = new StagedPipeline(setup.model(), setup.work());
    Corpus corpus = setup.corpus();
    command.time(corpus.take(setup.words() / 10));
    pipeline.time(corpus.take(setup.words() / 10));
    int wordsATurn = setup.words() / 5 / TURNS;
    Timing staged = Timing.NONE;
    Timing direct = Timing.NONE;
    for (int turn = 0; turn < TURNS; turn++) {
      staged = staged.plus(pipeline.time(corpus.take(wordsATurn)));
      direct = direct.plus(command.time(corpus.take(wordsATurn)));
    }
    Table table = Table.ofTargets();
    table.atLeast("Staged UIMA pipeline / command", staged.speed() / direct.speed(), 0.7);
    return table.toString();
  }

  Timing time(List<String> paragraphs) throws Exception {
    Path folder = Files.createTempDirectory(work, "uima");
    try {
      Path in = Files.createDirectory(folder.resolve("in"));
      Path out = folder.resolve("out");
      for (int first = 0; first < paragraphs.size(); first += PARAGRAPHS_A_DOCUMENT) {
        int end = Math.min(paragraphs.size(), first + PARAGRAPHS_A_DOCUMENT);
        Files.write(in.resolve(first + ".txt"), Corpus.text(paragraphs.subList(first, end)));
      }
      double seconds = run(in, out);
      long words = 0;
      for (Path file : list(out)) {
        words += Timing.wordsIn(file);
      }
      return new Timing(words, seconds);
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static List<Path> list(Path folder) throws Exception {
    try (var files = Files.list(folder)) {
      return files.toList();
    }
  }

  private double run(Path in, Path out) throws Exception {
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
      return Timing.secondsOf(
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
