package org.sarig.cli;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.analyzer.lexicon.WordLists;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.modelfile.Container;
import org.sarig.internal.io.modelfile.Container.Kind;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Method;
import org.sarig.internal.model.Model;
import org.sarig.internal.scoring.network.Network;
import org.sarig.internal.testing.Mutations;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyNetwork;
import org.sarig.internal.testing.TinyPhrases;
import org.sarig.internal.testing.TinyTreebank;

/** Models, networks and compiled lexicons with one section replaced, under a valid checksum. */
final class BinaryFuzzTargets {
  private static final String TEXT = "הילדה הגדולה אכלה בצל בגינה ל-12 Abc.";

  private record Section(Map<String, byte[]> file, String name) {}

  private BinaryFuzzTargets() {}

  static Map<String, FuzzTarget.Maker> all() {
    Map<String, FuzzTarget.Maker> all = new LinkedHashMap<>();
    all.put("model", scratch -> models(TinyModels.joint(), TinyNetwork.model()));
    all.put(
        "earlier-model",
        scratch ->
            models(
                TinyModels.train(options -> options.method = Method.CRF),
                TinyModels.train(options -> options.method = Method.HMM),
                TinyPhrases.train(options -> {})));
    all.put(
        "network",
        scratch ->
            sections(
                Kind.NETWORK,
                List.of(TinyNetwork.resource("tiny.network")),
                BinaryFuzzTargets::useNetwork));
    all.put(
        "lexicon",
        scratch ->
            sections(
                Kind.LEXICON,
                List.of(
                    Files.readAllBytes(FuzzTarget.COMPATIBILITY.resolve("released/words.lexicon"))),
                BinaryFuzzTargets::useLexicon));
    return all;
  }

  private static FuzzTarget models(Model... models) {
    return sections(
        Kind.MODEL, Stream.of(models).map(Model::toBytes).toList(), BinaryFuzzTargets::useModel);
  }

  private static FuzzTarget sections(Kind kind, List<byte[]> files, FuzzTarget.Use use) {
    List<Section> sections = new ArrayList<>();
    for (byte[] file : files) {
      Map<String, byte[]> sound = Mutations.sectionsOf(kind, file);
      sound.keySet().forEach(name -> sections.add(new Section(sound, name)));
    }
    return new FuzzTarget(
        IntStream.range(0, sections.size())
            .mapToObj(i -> FuzzTarget.withChoice(i, sections.get(i).file.get(sections.get(i).name)))
            .toList(),
        input -> {
          Section section = FuzzTarget.chosen(sections, input);
          Map<String, byte[]> damaged = new TreeMap<>(section.file);
          damaged.put(section.name, FuzzTarget.content(input));
          use.accept(Container.toBytes(kind, damaged));
        });
  }

  private static void useModel(byte[] file) {
    decode(new Engine(Model.read("model", new ByteArrayInputStream(file)), WordList.NONE, 0));
  }

  private static void useNetwork(byte[] file) {
    TinyNetwork.score(
        Network.read("network", new ByteArrayInputStream(file)),
        TinyTreebank.sentences(1, 1).get(0));
  }

  private static void useLexicon(byte[] file) {
    Map<String, WordLists.Source> list = Map.of("lexicon", () -> new ByteArrayInputStream(file));
    decode(new Engine(TinyModels.joint(), WordLists.read(list, null, List.of("NOUN")), 0));
  }

  private static void decode(Engine engine) {
    for (Sentence sentence :
        InputFormat.TEXT
            .open(new StringReader(TEXT), "text", engine.model()::segmenter)
            .readAll()) {
      engine.tag(engine.analyze(sentence));
      if (engine.model().decoder().syntax() != Decoder.Syntax.NONE) {
        engine.parse(sentence);
      }
    }
  }
}
