package org.sarig.lucene;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.BDDAssertions.then;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.sarig.internal.testing.TinyModels;

/**
 * Lucene's own checks of a token stream. Its base class finds tests by name, and hides assertThat.
 */
public class SarigTokenizerTest extends BaseTokenStreamTestCase {
  private static final String WORD = SarigTokenizer.SURFACE_TYPE;
  private static final String LEMMA = SarigTokenizer.LEMMA_TYPE;

  private static List<String> terms(Analyzer analyzer, String text) throws IOException {
    List<String> terms = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream("text", text)) {
      stream.reset();
      while (stream.incrementToken()) {
        terms.add(stream.getAttribute(CharTermAttribute.class).toString());
      }
      stream.end();
    }
    return terms;
  }

  public void testALemmaSharesItsTokensPlace() throws IOException {
    try (Analyzer analyzer = new SarigAnalyzer()) {
      assertAnalyzesTo(
          analyzer,
          " הילדים בספרייה. ספר, Java ",
          new String[] {"הילדים", "ילד", "בספרייה", "ספרייה", "ספר", "java"},
          new int[] {1, 1, 8, 8, 17, 22},
          new int[] {7, 7, 15, 15, 20, 26},
          new String[] {WORD, LEMMA, WORD, LEMMA, WORD, WORD},
          new int[] {1, 0, 1, 0, 1, 1});
      assertAnalyzesTo(analyzer, " ... ", new String[0]);
      then(terms(analyzer, "סמכנו עליו")).endsWith("עליו", "על");
      then(terms(analyzer, "הַכֶּלֶב")).containsExactly("הַכֶּלֶב", "הכלב", "כלב");
    }
  }

  public void testAQueryGetsSeveralLemmasWhereADocumentGetsOne() throws IOException {
    Path words = Path.of(createTempDir().toString(), "words.tsv");
    Files.writeString(words, "זרזפו\tזרזף\tVERB\nזרזפו\tזרזוף\tNOUN\n");
    try (SarigAnalyzer documents = new SarigAnalyzer("fast", words);
        Analyzer queries = documents.forQueries()) {
      then(terms(documents, "זרזפו")).hasSize(2);
      then(terms(queries, "זרזפו")).containsExactlyInAnyOrder("זרזפו", "זרזף", "זרזוף");
    }
  }

  public void testOffsetsGoThroughCharFilters() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder().addCharFilter("htmlStrip").withTokenizer("sarig").build()) {
      assertAnalyzesTo(
          analyzer,
          "<p>ספר &amp; בספרייה <br></p>",
          new String[] {"ספר", "בספרייה", "ספרייה"},
          new int[] {3, 13, 13},
          new int[] {6, 20, 20});
      checkRandomData(random(), analyzer, 50);
    }
  }

  public void testRandomText() throws IOException {
    try (SarigAnalyzer documents = new SarigAnalyzer();
        Analyzer queries = documents.forQueries()) {
      for (Analyzer analyzer : List.of(documents, queries)) {
        checkRandomData(random(), analyzer, 300);
        checkRandomData(random(), analyzer, 5, 8192);
      }
    }
  }

  /** Lucene's random text is seldom Hebrew. */
  public void testRandomHebrew() throws IOException {
    String[] pieces = {
      "ב", "וה", "ספר", "ים", "ו", "סֵפֶר", "\uFB2A", "\"", "״", "'", "-", "־", ".", " ", " ", "\n",
      "\u200F", "12", "😀"
    };
    Random random = random();
    try (SarigAnalyzer documents = new SarigAnalyzer();
        Analyzer queries = documents.forQueries()) {
      for (int i = 0; i < 200; i++) {
        String text =
            Stream.generate(() -> RandomPicks.randomFrom(random, pieces))
                .limit(random.nextInt(30))
                .collect(Collectors.joining());
        checkAnalysisConsistency(
            random, i % 2 == 0 ? documents : queries, random.nextBoolean(), text);
      }
    }
  }

  public void testAHugeTokenIsCut() throws IOException {
    try (Analyzer analyzer = new SarigAnalyzer()) {
      String token = "𐤀".repeat(20_000);
      List<String> terms = terms(analyzer, token);

      then(terms)
          .allMatch(
              term -> term.length() <= 255 && term.codePoints().allMatch(Character::isLetter));
      assertEquals(token, String.join("", terms));
    }
  }

  public void testItStreamsAndPassesOnAFailureOfItsInput() throws IOException {
    Reader failsLate =
        new FilterReader(new StringReader("הילד קרא ספר. ".repeat(2_000))) {
          @Override
          public int read(char[] target, int offset, int length) throws IOException {
            int read = super.read(target, offset, length);
            if (read < 0) {
              throw new IOException("the disk is gone");
            }
            return read;
          }
        };
    try (Tokenizer tokenizer = new SarigTokenizer()) {
      tokenizer.setReader(failsLate);
      tokenizer.reset();

      assertTrue(tokenizer.incrementToken());
      expectThrows(
          IOException.class,
          () -> {
            while (tokenizer.incrementToken()) {}
          });
    }
  }

  public void testAModelAndWordListsComeFromFilesOrResources() throws IOException {
    // Sarig opens files of the default file system, which Lucene's tests wrap.
    Path folder = Path.of(createTempDir().toString());
    Files.writeString(folder.resolve("words.tsv"), "זרזיפים\tטפטוף\tNOUN\n");
    TinyModels.joint().save(folder.resolve("my.sarig"));
    try (SarigAnalyzer byPath =
            new SarigAnalyzer(folder.resolve("my.sarig").toString(), folder.resolve("words.tsv"));
        Analyzer queries = byPath.forQueries();
        Analyzer byResource =
            CustomAnalyzer.builder(folder)
                .withTokenizer("sarig", "model", "my.sarig", "wordLists", "words.tsv")
                .build();
        Analyzer bundled =
            CustomAnalyzer.builder(folder)
                .withTokenizer("sarig", "mode", "query", "wordLists", "words.tsv")
                .build()) {
      for (Analyzer analyzer : List.of(byPath, queries, byResource, bundled)) {
        then(terms(analyzer, "הזרזיפים")).contains("טפטוף");
      }
    }
  }

  public void testTheFactoryRefusesBadArguments() throws IOException {
    Path folder = createTempDir();
    Files.writeString(folder.resolve("bad.tsv"), "ספר\tספר\tNOUN\nספר\n");

    assertThatThrownBy(() -> new SarigTokenizerFactory(new HashMap<>(Map.of("modle", "open"))))
        .hasMessageContaining("modle");
    assertThatThrownBy(() -> new SarigTokenizerFactory(new HashMap<>(Map.of("mode", "search"))))
        .hasMessageContaining("index, query");
    assertThatThrownBy(SarigTokenizerFactory::new)
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(
            () -> CustomAnalyzer.builder(folder).withTokenizer("sarig", "wordLists", "bad.tsv"))
        .hasMessageContaining("bad.tsv, line 2");
  }
}
