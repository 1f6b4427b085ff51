package org.sarig.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.util.QueryBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static final SarigAnalyzer ANALYZER = new SarigAnalyzer();
  private static final QueryBuilder QUERIES = new QueryBuilder(ANALYZER.forQueries());
  private static Index index;

  @BeforeAll
  static void write() throws IOException {
    index =
        new Index(
            ANALYZER,
            List.of(
                "ישבנו כל הערב בספרייה העירונית.",
                "הספריות החדשות ייפתחו בקיץ.",
                "הילד קרא ספר חדש בגינה.",
                "הבריכה החדשה נמצאת ליד הספרייה."));
  }

  @Test
  void aWordFindsItsPrefixedAndInflectedForms() throws IOException {
    assertThat(index.find(QUERIES.createBooleanQuery(Index.FIELD, "ספרייה")))
        .containsExactlyInAnyOrder(0, 1, 3);
    assertThat(index.find(QUERIES.createBooleanQuery(Index.FIELD, "לילדים"))).containsExactly(2);
  }

  @Test
  void aPhraseMatchesLemmasInOrder() throws IOException {
    assertThat(index.find(QUERIES.createPhraseQuery(Index.FIELD, "ספרייה חדשה")))
        .containsExactly(1);
    assertThat(index.find(QUERIES.createPhraseQuery(Index.FIELD, "ספרייה עירונית")))
        .containsExactly(0);
    assertThat(index.find(QUERIES.createPhraseQuery(Index.FIELD, "עירונית ספרייה"))).isEmpty();
  }

  @Test
  void aHighlightCoversTheTokenAsTyped() throws IOException {
    Query query = QUERIES.createBooleanQuery(Index.FIELD, "ספרייה");
    UnifiedHighlighter highlighter = UnifiedHighlighter.builder(index.searcher, ANALYZER).build();

    assertThat(highlighter.highlight(Index.FIELD, query, index.searcher.search(query, 10)))
        .containsExactlyInAnyOrder(
            "ישבנו כל הערב <b>בספרייה</b> העירונית.",
            "<b>הספריות</b> החדשות ייפתחו בקיץ.",
            "הבריכה החדשה נמצאת ליד <b>הספרייה</b>.");
  }
}
