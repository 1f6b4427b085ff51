package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.TokenForm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Characters;
import org.sarig.internal.text.Span;
import org.sarig.uima.type.ConllUToken;
import org.sarig.uima.type.TokenLattice;

/** A surface token in a CAS: one DKPro Token, or several under a SurfaceForm. */
final class CasToken {
  final int begin;
  final int end;
  List<Token> words;
  @Nullable SurfaceForm surface;
  @Nullable TokenLattice lattice;
  @Nullable ConllUToken cells;

  private boolean ignoresForms;

  CasToken(int begin, int end, List<Token> words) {
    this.begin = begin;
    this.end = end;
    this.words = words;
  }

  /** Returns a copy to read from, whose form is the text that it covers. */
  CasToken asCovered() {
    CasToken copy = new CasToken(begin, end, words);
    copy.cells = cells;
    copy.ignoresForms = true;
    return copy;
  }

  /** The form is the covered text, unless a normalizer or a reader has given another. */
  String form(String document) {
    String value =
        surface != null
            ? surface.getValue()
            : words.size() == 1 ? words.get(0).getFormValue() : null;
    return ignoresForms || value == null || value.isEmpty()
        ? document.substring(begin, end)
        : value;
  }

  boolean spaceAfter(String document) {
    if (cells != null) {
      return cells.getSpaceAfter();
    }
    return end == document.length() || Characters.isSpace(document.charAt(end));
  }

  /**
   * Makes the token consist of words with these forms. Tokens that already stand for them are kept,
   * so that what others attached to them survives.
   *
   * @return whether any Token was replaced
   */
  boolean spell(List<Morpheme> morphemes, CasDocument document) {
    List<String> forms = morphemes.stream().map(Morpheme::form).toList();
    String form = form(document.text);
    if (forms.size() == 1 && words.size() == 1) {
      // Without a SurfaceForm, the word's form would pass for the token's from now on.
      if (!forms.get(0).equals(form)) {
        addSurface(form, document);
      }
      setForm(words.get(0), forms.get(0), document);
      return false;
    }
    if (words.stream().map(Token::getText).toList().equals(forms)) {
      return false;
    }
    for (Token word : words) {
      remove(word, document);
    }
    String covered = document.text.substring(begin, end);
    List<Token> old = words;
    int host = old.isEmpty() ? -1 : HostWords.indexOfHost(morphemes);
    List<Span> spans = WordSpans.of(covered, forms);
    words = new ArrayList<>(forms.size());
    for (int i = 0; i < forms.size(); i++) {
      Span span = spans.get(i);
      Token word =
          i == host
              ? document.hosts.create(old, begin + span.begin(), begin + span.end())
              : new Token(document.jcas, begin + span.begin(), begin + span.end());
      if (document.order != null) {
        word.setIntValue(document.order, i);
      }
      setForm(word, forms.get(i), document);
      words.add(document.edits.add(word));
    }
    if (forms.equals(List.of(form))) {
      document.edits.remove(surface);
      surface = null;
    } else {
      addSurface(form, document);
    }
    return true;
  }

  private void addSurface(String form, CasDocument document) {
    if (surface == null) {
      surface = document.edits.add(new SurfaceForm(document.jcas, begin, end));
      surface.setValue(form);
    }
  }

  private static void setForm(Token word, String form, CasDocument document) {
    boolean covered =
        form.length() == word.getEnd() - word.getBegin()
            && document.text.startsWith(form, word.getBegin());
    if (word.getForm() == null ? covered : form.equals(word.getFormValue())) {
      return;
    }
    document.edits.remove(word.getForm());
    TokenForm tokenForm = null;
    if (!covered) {
      tokenForm = document.edits.add(new TokenForm(document.jcas, word.getBegin(), word.getEnd()));
      tokenForm.setValue(form);
    }
    word.setForm(tokenForm);
  }

  private static void remove(Token word, CasDocument document) {
    document.edits.remove(word);
    document.edits.remove(word.getForm());
    document.edits.remove(word.getPos());
    document.edits.remove(word.getLemma());
    document.edits.remove(word.getMorph());
    document.links.remove(word, link -> true);
  }
}
