package org.sarig.uima.io.internal;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.io.formats.TextMarks;
import org.sarig.internal.text.Segmenter;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasMarks;
import org.sarig.uima.internal.cas.CasSegmentation;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.EmptyCas;
import org.sarig.uima.internal.cas.TypeNames;

/** An XMI file as the command reads it: with all its layers, and with the tokens that it lacked. */
public record XmiDocument(JCas jcas, Xmi.Origin origin) {
  /** Returns the document, or null if the input is empty. */
  public static @Nullable XmiDocument read(
      Reader in, String name, TypeSystemDescription types, Segmenter segmenter) {
    PushbackReader text = new PushbackReader(in);
    try {
      int first = text.read();
      if (first < 0) {
        return null;
      }
      text.unread(first);
    } catch (IOException e) {
      throw IoErrors.cannotRead(name, e);
    }
    JCas jcas = EmptyCas.create(types);
    Xmi.Origin origin = Xmi.read(text, name, jcas.getCas(), /* lenient= */ true);
    return named(
        name,
        () -> {
          CasDocument.requireTextInView(jcas);
          CasSegmentation.USUAL.apply(jcas, segmenter);
          return new XmiDocument(jcas, origin);
        });
  }

  /** Reads the sentences; {@code id}, if not empty, is for the comment "newdoc". */
  public SentenceReader sentences(String name, String id, TextMarks marks) {
    List<CasSentence> all = named(name, new CasDocument(jcas)::sentences);
    CasMarks marker = new CasMarks(jcas, id, all, marks);
    Iterator<CasSentence> sentences = all.iterator();
    return () -> sentences.hasNext() ? marker.mark(named(name, sentences.next()::read)) : null;
  }

  /** Names the layers that sentences cannot carry into a new document. */
  public SortedSet<String> otherLayers() {
    SortedSet<String> layers = new TreeSet<>(origin.dropped());
    TypeSystem types = jcas.getTypeSystem();
    List<Type> carried = TypeNames.OF_SENTENCES.stream().map(types::getType).toList();
    jcas.getCas()
        .getViewIterator()
        .forEachRemaining(
            view -> {
              if (!view.getViewName().equals(jcas.getViewName())) {
                layers.add("the view " + view.getViewName());
              }
            });
    for (TOP structure : jcas.getIndexedFSs()) {
      if (carried.stream().noneMatch(type -> types.subsumes(type, structure.getType()))) {
        layers.add(structure.getType().getName());
      }
    }
    return layers;
  }

  /** Puts the file's name before an error. */
  public static <T> T named(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (SarigException e) {
      throw new SarigException(name + ": " + e.getMessage(), e);
    }
  }
}
