package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;

/**
 * What CoNLL-U is to say of the text that it came from, in UDPipe's notation.
 *
 * @param paragraphs whether to add the comments "newdoc" and "newpar"
 * @param offsets whether to add each token's range and the white space around it
 */
public record TextMarks(boolean paragraphs, boolean offsets) {
  public static final TextMarks NONE = new TextMarks(false, false);

  private static final Pattern EMPTY_LINE = Pattern.compile("(?>\\R)\\h*\\R|\u2029");
  private static final Pattern OWN_ITEM =
      Pattern.compile("(TokenRange|Spaces?After|SpacesBefore|SpacesInToken)=.*", Pattern.DOTALL);

  /** A token as it stands in the text, and what stands between it and the next. */
  public record Typed(String token, String gap) {}

  public boolean isNone() {
    return !paragraphs && !offsets;
  }

  /** Starts a document, whose name may be empty. */
  public Marker start(String name) {
    return new Marker(this, name);
  }

  /** Marks the sentences of one document, in order. */
  public static final class Marker {
    private final TextMarks marks;
    private final String name;
    private boolean started;
    private long codePoints;
    private String lastGap = "";

    private Marker(TextMarks marks, String name) {
      this.marks = marks;
      this.name = name;
    }

    /**
     * Returns the sentence with its marks.
     *
     * @param before the text since the last gap that was given
     * @param paragraph whether a paragraph starts here even without an empty line
     */
    public Sentence mark(Sentence sentence, String before, List<Typed> typed, boolean paragraph) {
      List<String> comments = new ArrayList<>(sentence.comments());
      if (marks.paragraphs) {
        if (!started && find(comments, "# newdoc") < 0) {
          comments.add(0, name.isEmpty() ? "# newdoc" : "# newdoc id = " + name);
        }
        boolean starts = !started || paragraph || EMPTY_LINE.matcher(lastGap + before).find();
        if (starts && find(comments, "# newpar") < 0) {
          comments.add(find(comments, "# newdoc") + 1, "# newpar");
        }
      }
      started = true;
      lastGap = typed.get(typed.size() - 1).gap();
      List<Token> tokens = new ArrayList<>(sentence.tokens());
      for (int i = 0; marks.offsets && i < tokens.size(); i++) {
        tokens.set(i, place(tokens.get(i), i == 0 ? before : "", typed.get(i)));
      }
      return new Sentence(sentence.id(), sentence.text(), tokens, comments, sentence.emptyNodes());
    }

    private Token place(Token token, String before, Typed typed) {
      long begin = codePoints + length(before);
      long end = begin + length(typed.token());
      codePoints = end + length(typed.gap());
      String misc = Misc.with(withoutOwnItems(token.misc()), "TokenRange=" + begin + ":" + end);
      if (!before.isEmpty()) {
        misc = Misc.with(misc, "SpacesBefore=" + escape(before));
      }
      if (!typed.gap().isEmpty() && !typed.gap().equals(" ")) {
        misc = Misc.with(misc, "SpacesAfter=" + escape(typed.gap()));
      }
      if (!typed
          .token()
          .equals(token.form().replace('\t', ' ').replace('\n', ' ').replace('\r', ' '))) {
        misc = Misc.with(misc, "SpacesInToken=" + escape(typed.token()));
      }
      List<Word> words =
          token.words().stream()
              .map(
                  word ->
                      new Word(
                          word.morpheme(),
                          word.head(),
                          word.relation(),
                          word.deps(),
                          withoutOwnItems(word.misc()),
                          word.probability()))
              .toList();
      return new Token(
          token.form(), token.begin(), !typed.gap().isEmpty(), misc, token.lattice(), words);
    }
  }

  private static int find(List<String> comments, String start) {
    return IntStream.range(0, comments.size())
        .filter(i -> comments.get(i).startsWith(start))
        .findFirst()
        .orElse(-1);
  }

  private static String withoutOwnItems(String misc) {
    return misc.isEmpty()
        ? misc
        : Stream.of(misc.split("\\|"))
            .filter(OWN_ITEM.asMatchPredicate().negate())
            .collect(Collectors.joining("|"));
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace(" ", "\\s")
        .replace("\t", "\\t")
        .replace("\r", "\\r")
        .replace("\n", "\\n")
        .replace("|", "\\p");
  }
}
