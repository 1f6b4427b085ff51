package org.sarig.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Brackets;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.earlier.crf.Crf;
import org.sarig.internal.earlier.crf.CrfOptions;
import org.sarig.internal.earlier.crf.CrfTrainer;
import org.sarig.internal.earlier.hmm.Baseline;
import org.sarig.internal.earlier.hmm.Channel;
import org.sarig.internal.earlier.pcfg.PcfgOptions;
import org.sarig.internal.earlier.pcfg.PcfgOptions.Integration;
import org.sarig.internal.earlier.pcfg.PhraseParser;
import org.sarig.internal.earlier.pcfg.TagSet;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.io.modelfile.Container;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.lattice.Evidence;
import org.sarig.internal.lattice.HostEvidence;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Method;
import org.sarig.internal.model.Model;
import org.sarig.internal.testing.Mutations;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyPhrases;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.transition.disambiguation.Disambiguator;

class EarlierSystemsTest {
  private static final List<Sentence> TEST = TinyTreebank.sentences(30, 9);
  private static final List<String> TOKENS = List.of("הילד", "אכל", "עוגה", "בגן", ".");

  private static Named<Consumer<TrainingOptions>> crf(String templates, Channel.Kind channel) {
    return Named.of(
        templates + " " + channel,
        options -> {
          options.method = Method.CRF;
          options.earlier.channel = channel;
          options.earlier.crf = new CrfOptions(templates, 1, 15, 4);
        });
  }

  private static Named<Consumer<TrainingOptions>> hmm(Baseline baseline, Channel.Kind channel) {
    return Named.of(
        baseline + " " + channel,
        options -> {
          options.method = Method.HMM;
          options.earlier.channel = channel;
          options.earlier.baseline = baseline;
        });
  }

  static Stream<Named<Consumer<TrainingOptions>>> taggers() {
    return Stream.of(
        crf("all", Channel.Kind.EVIDENCE),
        crf("tm3", Channel.Kind.UNIFORM),
        crf("tm3h-factored", Channel.Kind.TAG),
        crf("factored", Channel.Kind.EVIDENCE),
        hmm(Baseline.CHANNEL_ONLY, Channel.Kind.TAG),
        hmm(Baseline.MOST_LIKELY, Channel.Kind.UNIFORM),
        hmm(Baseline.BIGRAM, Channel.Kind.TAG),
        hmm(Baseline.TRIGRAM, Channel.Kind.EVIDENCE));
  }

  private static Engine engine(Model model) {
    return new Engine(model, WordList.NONE, 0);
  }

  private static Model reloaded(Model model) {
    return Model.read("model", new ByteArrayInputStream(model.toBytes()));
  }

  private static List<Sentence> tag(Model model) {
    return TEST.stream().map(Sentence::bare).map(engine(model)::tag).toList();
  }

  private static Sentence parse(Model model, List<String> tokens) {
    return engine(model).parse(Sentence.ofForms(tokens));
  }

  @ParameterizedTest
  @MethodSource("taggers")
  void aTaggerLearnsAndSurvivesItsFile(Consumer<TrainingOptions> options) {
    Model model = TinyModels.train(options);

    assertThat(Evaluation.of(TEST, tag(model)).scores().get("MD-POS")).isGreaterThan(85);
    assertThat(tag(reloaded(model))).isEqualTo(tag(model));
    assertThat(reloaded(model).toBytes()).isEqualTo(TinyModels.train(options).toBytes());
  }

  @Test
  void theCrfGivesEachArcAndWordAProbability() {
    Engine engine = engine(TinyModels.train(crf("all", Channel.Kind.EVIDENCE).getPayload()));

    Sentence tagged = engine.tag(engine.analyze(Sentence.ofForms(List.of("הילד", "אכל", "בצקרף"))));

    for (Token token : tagged.tokens()) {
      List<LatticeArc> arcs = token.lattice().arcs();
      assertThat(
              arcs.stream()
                  .filter(arc -> arc.from() == 0)
                  .mapToDouble(LatticeArc::probability)
                  .sum())
          .isCloseTo(1, within(1e-6));
      assertThat(arcs).allMatch(arc -> arc.probability() > 0);
    }
    assertThat(tagged.tokens().get(2).lattice().arcs()).hasSizeGreaterThan(2);
    assertThat(tagged.words().get(1).probability()).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @EnumSource
  void eachIntegrationFindsTheTree(Integration integration) {
    Model model =
        reloaded(
            TinyPhrases.train(
                options -> options.earlier.pcfg = new PcfgOptions(integration, TagSet.C, 5, true)));

    assertThat(Brackets.format(PhraseTree.orEmpty(parse(model, TOKENS))))
        .isEqualTo(TinyPhrases.TREE);
    assertThat(model.properties().get("dev")).startsWith("Coverage 100.00");
  }

  @Test
  void thePlainGrammarHasOnlyWholeRulesThatItSaw() {
    Model model =
        reloaded(
            TinyPhrases.train(
                options -> options.tuning = options.tuning.with(Setting.PCFG_PLAIN, 1)));
    List<String> twice = new ArrayList<>(TOKENS);
    twice.addAll(TOKENS);

    assertThat(Brackets.format(PhraseTree.orEmpty(parse(model, TOKENS))))
        .isEqualTo(TinyPhrases.TREE);
    assertThat(PhraseTree.orEmpty(parse(model, twice)).children())
        .isNotEmpty()
        .allMatch(PhraseTree::isLeaf);
  }

  @Test
  void onlyTheFlatChannelKeepsTheEvidenceFromACrf() {
    for (Channel.Kind kind : List.of(Channel.Kind.UNIFORM, Channel.Kind.FLAT)) {
      TrainingOptions options = TinyModels.options(own -> {});
      Analyzer analyzer = TinyModels.joint().analyzer();
      List<Example> examples =
          TinyTreebank.sentences(60, 9).stream()
              .map(
                  gold ->
                      Example.of(
                          gold,
                          gold.tokens().stream()
                              .map(token -> analyzer.analyze(token.form()))
                              .toList()))
              .toList();
      Crf crf =
          new CrfTrainer(new CrfOptions("tm3", 1, 10, 1), kind, (name, steps) -> () -> {})
              .train(examples, options.tuning);
      List<Readings> known = Stream.of("הזרזיף", "בלע", "בצנצנת").map(analyzer::analyze).toList();
      Evidence none = new Evidence(HostEvidence.counted("", 0, 0), 0, 0, 0.1f);
      List<Readings> blank =
          known.stream()
              .map(
                  token ->
                      new Readings(
                          token.key(),
                          token.all().stream()
                              .map(own -> new Reading(own.words(), own.host(), none))
                              .toList()))
              .toList();

      assertThat(Arrays.deepEquals(crf.choose(known).posteriors(), crf.choose(blank).posteriors()))
          .isEqualTo(kind == Channel.Kind.FLAT);
    }
  }

  @Test
  void anyStringOfAnyLengthGetsATreeOverItsWords() {
    Model model = TinyPhrases.train(options -> {});
    List<String> tokens = new ArrayList<>(List.of(".", "(", "x".repeat(3000), "."));
    for (int i = 0; i < 45; i++) {
      tokens.addAll(TOKENS);
    }

    Sentence parsed = parse(model, tokens);

    assertThat(PhraseTree.orEmpty(parsed).leaves()).isEqualTo(PhraseTree.leavesOf(parsed));
  }

  @Test
  void aGrammarNeedsTrees() {
    assertThatThrownBy(() -> TinyModels.train(options -> options.method = Method.PCFG))
        .isInstanceOf(SarigException.class)
        .hasMessageContaining("no phrase-structure trees");
  }

  @Test
  void aDamagedSectionWorksOrIsRefusedInOneLine() {
    fuzz(TinyModels.train(crf("factored", Channel.Kind.TAG).getPayload()), Crf::read);
    fuzz(TinyModels.train(hmm(Baseline.TRIGRAM, Channel.Kind.TAG).getPayload()), Baseline::read);
    fuzz(TinyPhrases.train(options -> {}), PhraseParser::read);
  }

  private static void fuzz(Model model, Function<SectionReader, Disambiguator> read) {
    byte[] section =
        Mutations.sectionsOf(Container.Kind.MODEL, model.toBytes()).get("disambiguator");
    List<Readings> sentence = TOKENS.stream().map(model.analyzer()::analyze).toList();
    Mutations mutations = new Mutations(1);
    int refused = 0;
    for (int round = 0; round < 100; round++) {
      SectionReader in = new SectionReader("model", mutations.mutate(section));
      refused += Mutations.isRefused(() -> read.apply(in).choose(sentence)) ? 1 : 0;
    }
    assertThat(refused).isGreaterThan(10);
  }
}
