package org.sarig.internal.scoring.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.modelfile.Container;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.testing.Mutations;
import org.sarig.internal.testing.TinyNetwork;
import org.sarig.internal.testing.TinyTreebank;

class NetworkTest {
  private static final Network NETWORK = TinyNetwork.network();

  private static String text(String name) {
    return new String(TinyNetwork.resource(name), StandardCharsets.UTF_8);
  }

  private static ArcScores arcs(SentenceScores scores) {
    return new ArcScores(scores, new int[scores.size()][1]);
  }

  /** distil's tests/reference.py wrote the scores, and says what each column is. */
  @Test
  void javaScoresAsPyTorchDoes() {
    Iterator<String> rows = text("scores.tsv").lines().iterator();
    for (Sentence sentence :
        InputFormat.CONLLU
            .open(new StringReader(text("sentences.conllu")), "sentences")
            .readAll()) {
      SentenceScores scores = TinyNetwork.score(NETWORK, sentence);
      ArcScores arcs = arcs(scores);
      for (int t = 0; t < scores.size(); t++) {
        for (int w = 0; w < scores.length(t, 0); w++) {
          double[] expected =
              Stream.of(rows.next().split("\t", -1)).mapToDouble(Double::parseDouble).toArray();
          Word word = sentence.tokens().get(t).words().get(w);
          int own = arcs.word(t, 0, w);
          if (!Double.isNaN(expected[0])) {
            assertThat((double) scores.cut(t, 0)).isCloseTo(expected[0], within(0.005));
          }
          assertThat((double) scores.partOfSpeech(t, 0, w) + scores.features(t, 0, w))
              .isCloseTo(expected[1], within(0.005));
          assertThat((double) (word.head() == 0 ? arcs.root(own) : arcs.arc(own, word.head() - 1)))
              .isCloseTo(expected[2], within(0.001));
          if (word.head() > 0) {
            float relation =
                arcs.relations(own, word.head() - 1)[NETWORK.relations().indexOf(word.relation())];
            assertThat((double) relation).isCloseTo(expected[3], within(0.001));
          }
        }
      }
    }
    assertThat(rows).isExhausted();
  }

  @Test
  void whatTheNetworkNeverSawIsNeitherSureNorRuledOut() {
    SentenceScores scores =
        TinyNetwork.score(
            NETWORK,
            TinyTreebank.parse(
                "כש/SCONJ/2/mark+אכלנו/VERB/0/root/Gender=Fem|Number=Plur|Tense=Past|Mood=New"));
    assertThat(List.of(scores.cut(0, 0), scores.partOfSpeech(0, 0, 0), scores.features(0, 0, 1)))
        .allSatisfy(score -> assertThat(score).isBetween(-15f, -0.5f));
  }

  @Property(tries = 30, seed = "1")
  void aWordsHeadsShareAllOfItsProbability(@ForAll long seed) {
    Sentence sentence = TinyTreebank.sentences(1, seed).get(0);
    ArcScores arcs = arcs(TinyNetwork.score(NETWORK, sentence));
    for (int word = 0; word < sentence.words().size(); word++) {
      float sum = arcs.root(word) + arcs.headsFrom(word, arcs.next(word));
      for (int head = 0; head < word; head++) {
        sum += arcs.arc(word, head);
      }
      assertThat(sum).isCloseTo(1, within(1e-4f));
    }
    assertThat(arcs.ahead(0)).isCloseTo(0, within(1e-4f));
  }

  /** The first layer's work on a token that recurs is kept, for each tuning apart. */
  @Test
  void aTokenScoresTheSameHoweverOftenItWasSeen() {
    Sentence sentence = TinyTreebank.sentences(1, 1).get(0);
    SentenceScores first = TinyNetwork.score(NETWORK, sentence);
    List<float[]> vectors = new ArrayList<>();
    for (double negligible : new double[] {0, 0.5}) {
      Tuning tuning = Tuning.USUAL.with(Setting.NEGLIGIBLE_INPUT, negligible);
      List<NetworkToken> unseen = TinyNetwork.score(NETWORK, sentence).tokens;
      float[] expected = new SentenceScores(NETWORK, unseen, tuning).vector(0, 0, 0);
      for (int use = 0; use < 40; use++) {
        assertThat(new SentenceScores(NETWORK, first.tokens, tuning).vector(0, 0, 0))
            .isEqualTo(expected);
      }
      vectors.add(expected);
    }
    assertThat(vectors.get(0)).isNotEqualTo(vectors.get(1));
  }

  @Test
  void confidenceFindsHowOftenWordsAreRight() {
    Random random = new Random(1);
    List<float[]> signs = new ArrayList<>();
    BitSet right = new BitSet();
    for (int word = 0; word < 2000; word++) {
      signs.add(new float[] {1, word % 2 * 5, 0, 0, 0, 0});
      right.set(word, random.nextDouble() < (word % 2 == 0 ? 0.6 : 0.95));
    }
    Confidence confidence = Confidence.fit(signs, right);
    assertThat(confidence.of(signs.get(0))).isCloseTo(0.6, within(0.03));
    assertThat(confidence.of(signs.get(1))).isCloseTo(0.95, within(0.02));
  }

  @Test
  void aDamagedNetworkWorksOrIsRefused() {
    Map<String, byte[]> sections =
        Mutations.sectionsOf(Container.Kind.NETWORK, TinyNetwork.resource("tiny.network"));
    Sentence sentence = TinyTreebank.sentences(1, 1).get(0);
    Mutations mutations = new Mutations(1);
    int refused = 0;
    for (int round = 0; round < 60; round++) {
      for (String section : sections.keySet()) {
        byte[] file = mutations.mutateSection(Container.Kind.NETWORK, sections, section);
        refused +=
            Mutations.isRefused(
                    () -> {
                      SentenceScores scores =
                          TinyNetwork.score(
                              Network.read("damaged", new ByteArrayInputStream(file)), sentence);
                      new Blend(1, 1, 1).bonuses(scores, 0, 8);
                      arcs(scores).relations(0, 1);
                    })
                ? 1
                : 0;
      }
    }
    assertThat(refused).isGreaterThan(20);
  }
}
