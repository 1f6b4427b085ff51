package org.sarig.lucene;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** An index in memory, in which a text's number is its place in the list. */
final class Index {
  static final String FIELD = "text";

  final IndexSearcher searcher;

  Index(Analyzer analyzer, List<String> texts) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      writer.addDocuments(
          texts.stream()
              .map(text -> List.of(new TextField(FIELD, text, Field.Store.YES)))
              .toList());
    }
    searcher = new IndexSearcher(DirectoryReader.open(directory));
  }

  List<Integer> find(Query query) throws IOException {
    return query == null
        ? List.of()
        : Stream.of(searcher.search(query, searcher.getIndexReader().numDocs()).scoreDocs)
            .map(hit -> hit.doc)
            .toList();
  }
}
