package org.sarig.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.Container.Kind;
import org.sarig.internal.testing.Mutations;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyNetwork;
import org.sarig.internal.transition.dependency.ArcSystemKind;

/**
 * Whatever is done to a model's bytes, and even with its checksum made right again, loading and
 * using it either works or gives a SarigException, in little memory. -Dsarig.mutations sets how
 * long to try.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedModelTest {
  private static final int MUTATIONS = Integer.getInteger("sarig.mutations", 40);
  private static final long MOST_BYTES = 100 << 20;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final List<String> TOKENS =
      List.of("הילדה", "הגדולה", "אכלה", "זרזיר", "בגינה", "ל-12", "Abc", ".");

  private static List<Arguments> models;

  @BeforeAll
  static void train(@TempDir Path folder) throws IOException {
    Path words =
        Files.writeString(
            folder.resolve("words.tsv"),
            "זרזיר\tזרזיר\tn\nכלב\tכלב\tn\nסוס\tסוס\tn\nאכלה\tאכל\tv\nסגרה\tסגר\tv\n");
    models =
        List.of(
            Arguments.of(
                "with a lexicon", TinyModels.train(o -> o.lexicons = List.of(words.toString()))),
            Arguments.of("with a network", TinyNetwork.model()),
            Arguments.of(
                "as in the papers",
                TinyModels.train(
                    options -> {
                      options.analyzer = AnalyzerKind.DICTIONARY;
                      options.arcSystem = ArcSystemKind.ZEAGER;
                    })));
  }

  static List<Arguments> models() {
    return models;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("models")
  void inTheFile(String name, Model model) {
    byte[] file = model.toBytes();
    Mutations mutations = new Mutations(1);

    assertThat(failures(() -> mutations.mutate(file))).as(name).isEmpty();
    assertThat(failures(() -> Mutations.withChecksumRepaired(mutations.mutate(file)))).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("models")
  void inEachSection(String name, Model model) {
    Map<String, byte[]> sections = Mutations.sectionsOf(Kind.MODEL, model.toBytes());
    Map<String, String> failures = new TreeMap<>();
    for (String section : sections.keySet()) {
      Mutations mutations = new Mutations(2);
      failures(() -> mutations.mutateSection(Kind.MODEL, sections, section))
          .forEach((place, cause) -> failures.put(section + ": " + place, cause));
    }

    assertThat(failures).as(name).isEmpty();
  }

  /** Returns one example for each place in the code that fails in another way than it should. */
  private static Map<String, String> failures(Supplier<byte[]> damagedFiles) {
    Map<String, String> failures = new TreeMap<>();
    for (int i = 0; i < MUTATIONS; i++) {
      byte[] file = damagedFiles.get();
      long allocated = THREADS.getCurrentThreadAllocatedBytes();
      try {
        use(file);
      } catch (SarigException e) {
        assertThat(e.getMessage()).isNotBlank();
      } catch (RuntimeException | VirtualMachineError e) {
        failures.putIfAbsent(placeOf(e), e + "\n");
      }
      allocated = THREADS.getCurrentThreadAllocatedBytes() - allocated;
      if (allocated > MOST_BYTES) {
        failures.put("mutation " + i, "allocated " + allocated + " bytes\n");
      }
    }
    return failures;
  }

  private static String placeOf(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("org.sarig."))
        .limit(2)
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .toList()
        .toString();
  }

  private static void use(byte[] file) {
    Model model = Model.read("damaged.sarig", new ByteArrayInputStream(file));
    model.segmenter().segment(String.join(" ", TOKENS));
    Engine engine = new Engine(model, WordList.NONE, 0);
    Sentence sentence = Sentence.ofForms(TOKENS);
    engine.tag(engine.analyze(sentence));
    if (model.decoder().syntax() == Decoder.Syntax.DEPENDENCIES) {
      engine.parse(sentence);
    }
  }
}
