package org.sarig.uima.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.TextMarks;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Segmenter;
import org.sarig.uima.internal.cas.CasBuilder;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.EmptyCas;

class XmiTest {
  private static final JCas CAS = EmptyCas.create();

  private static String write(Sentence sentence) throws IOException {
    StringWriter xmi = new StringWriter();
    XmiFormat.writer(xmi, "he", EmptyCas.typeSystem()).writeAll(List.of(sentence));
    return xmi.toString();
  }

  private static List<Sentence> read(String xmi) {
    XmiDocument document =
        XmiDocument.read(
            new StringReader(xmi), "a.xmi", EmptyCas.typeSystem(), Segmenter.learn(List.of()));
    return document == null ? List.of() : document.sentences("a.xmi", "", TextMarks.NONE).readAll();
  }

  private static Sentence sentenceOf(String text) {
    Word word = new Word(new Morpheme(text, text, "X", "", ""), 0, "root");
    var token = new org.sarig.internal.corpus.Token(text, 0, true).withWords(List.of(word));
    return new Sentence("1", text, List.of(token), List.of("# " + text, "#" + text), List.of());
  }

  @Provide
  Arbitrary<String> awkwardText() {
    return Arbitraries.of(
            "\0", "\f", "\t", "\r", "\n", " ", "\u0085", "\uFFFD", "\uFFFF", "\uD800", "\uDC00",
            "😀", "<", "&", "\"", "]]>", "א")
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  @Property(tries = 200, seed = "1")
  void anyTextSurvivesAndStockUimaReadsItAtTheSameOffsets(@ForAll("awkwardText") String text)
      throws IOException {
    Sentence sentence = sentenceOf(text);
    CAS.reset();
    new CasBuilder("a").add(sentence).fill(CAS);
    StringWriter xmi = new StringWriter();
    Xmi.write(CAS.getCas(), xmi);

    Xmi.read(new StringReader(xmi.toString()), "a.xmi", CAS.getCas(), false);
    assertThat(new CasDocument(CAS).sentences().get(0).read()).isEqualTo(sentence);

    CasIOUtils.load(new ByteArrayInputStream(xmi.toString().getBytes(UTF_8)), CAS.getCas());
    assertThat(CAS.getDocumentText()).hasSize(text.length() + 1);
  }

  @Test
  void sentencesSurvive() throws IOException {
    assertThat(read(write(sentenceOf("שלום")))).containsExactly(sentenceOf("שלום"));
  }

  @Test
  void aCasWithOnlyTextIsSegmented() throws IOException {
    CAS.reset();
    CAS.setDocumentText("שלום לכם. מה נשמע?");
    StringWriter xmi = new StringWriter();
    Xmi.write(CAS.getCas(), xmi);

    assertThat(read(xmi.toString())).map(Sentence::text).containsExactly("שלום לכם.", "מה נשמע?");
  }

  @Test
  void emptyInputHasNoSentences() {
    assertThat(read("")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain text", "<html/>", "<!DOCTYPE XMI []><XMI/>", "<XMI>"})
  void whatIsNotXmiIsRefusedInOneLine(String content) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(SarigException.class)
        .hasMessageMatching("a.xmi:1: not valid XMI: .+");
  }

  @Test
  void aDamagedFileReadsOrIsRefusedByName() throws IOException {
    String xmi = write(sentenceOf("שלום"));
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 150; i++) {
      char[] damaged = xmi.toCharArray();
      int place = random.nextInt(damaged.length);
      while (i % 3 > 0 && !Character.isDigit(damaged[place])) {
        place = random.nextInt(damaged.length);
      }
      damaged[place] = "0123456789-x\"<".charAt(random.nextInt(14));
      try {
        OutputFormat.CONLLU.open(new StringWriter()).writeAll(read(new String(damaged)));
      } catch (SarigException e) {
        assertThat(e).hasMessageMatching("a.xmi:.+");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 149);
  }

  @Test
  void droppedTypesAndFeaturesAreNamed() throws IOException {
    String xmi =
        write(sentenceOf("שלום"))
            .replace(":Lemma ", ":Root ")
            .replace(":Sentence ", ":Sentence mood=\"glad\" ");

    Xmi.Origin origin = Xmi.read(new StringReader(xmi), "a.xmi", CAS.getCas(), true);

    String segmentation = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.";
    assertThat(origin.dropped())
        .containsExactly(segmentation + "Root", segmentation + "Sentence:mood");
  }
}
