package org.sarig.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.sarig.SarigException;

/**
 * The Penn Treebank's notation for a tree: {@code (TOP (NP (H the) (NN word)))}. Brackets inside a
 * word or a label are spelled {@code -LRB-} and {@code -RRB-}, and a space {@code -U+0020-}.
 * Reading drops empty elements ({@code -NONE-}) and gives every tree the root {@link
 * PhraseTree#ROOT}.
 */
public final class Brackets {
  /** Far deeper than any sentence, and shallow enough for recursion. */
  private static final int MAX_DEPTH = 500;

  private static final String EMPTY_ELEMENT = "-NONE-";

  private static final Pattern ESCAPE = Pattern.compile("-[LR]RB-|-U\\+([0-9A-F]{4})-");

  private final String text;
  private final String place;
  private int position;

  private Brackets(String text, String place) {
    this.text = text;
    this.place = place;
  }

  /** Reads exactly one tree; {@code place} names it in errors. */
  public static PhraseTree parse(String text, String place) {
    Brackets reader = new Brackets(text, place);
    PhraseTree tree = reader.tree(0);
    if (reader.peek() >= 0) {
      throw reader.error("text follows the tree's last bracket");
    }
    boolean rooted = !tree.isLeaf() && List.of("", "ROOT", PhraseTree.ROOT).contains(tree.label());
    boolean empty = !tree.isLeaf() && tree.children().isEmpty();
    return PhraseTree.phrase(PhraseTree.ROOT, rooted || empty ? tree.children() : List.of(tree));
  }

  /** Writes the tree on one line. */
  public static String format(PhraseTree tree) {
    StringBuilder out = new StringBuilder();
    append(tree, out);
    return out.toString();
  }

  private static void append(PhraseTree tree, StringBuilder out) {
    appendEscaped(tree.label().isEmpty() ? "_" : tree.label(), out.append('('));
    if (tree.isLeaf()) {
      appendEscaped(tree.word(), out.append(' '));
    }
    for (PhraseTree child : tree.children()) {
      append(child, out.append(' '));
    }
    out.append(')');
  }

  private static void appendEscaped(String atom, StringBuilder out) {
    for (int i = 0; i < atom.length(); i++) {
      char next = atom.charAt(i);
      if (next == '(' || next == ')') {
        out.append(next == '(' ? "-LRB-" : "-RRB-");
      } else if (Character.isWhitespace(next)) {
        out.append("-U+%04X-".formatted((int) next));
      } else {
        out.append(next);
      }
    }
  }

  private PhraseTree tree(int depth) {
    if (depth > MAX_DEPTH) {
      throw error("the tree is more than " + MAX_DEPTH + " levels deep");
    }
    expect('(');
    String label = atom();
    String word = atom();
    List<PhraseTree> children = new ArrayList<>();
    while (word.isEmpty() && peek() == '(') {
      PhraseTree child = tree(depth + 1);
      if (child.isLeaf() ? !child.label().equals(EMPTY_ELEMENT) : !child.children().isEmpty()) {
        children.add(child);
      }
    }
    expect(')');
    return new PhraseTree(label, word, children);
  }

  private String atom() {
    peek();
    int begin = position;
    while (position < text.length()
        && "()".indexOf(text.charAt(position)) < 0
        && !Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return ESCAPE.matcher(text.substring(begin, position)).replaceAll(Brackets::unescape);
  }

  private static String unescape(MatchResult escape) {
    return switch (escape.group()) {
      case "-LRB-" -> "(";
      case "-RRB-" -> ")";
      default -> {
        int code = Integer.parseInt(escape.group(1), 16);
        yield Character.isWhitespace(code) ? Character.toString(code) : escape.group();
      }
    };
  }

  /** Skips white space, and returns the next character or -1. */
  private int peek() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position < text.length() ? text.charAt(position) : -1;
  }

  private void expect(char bracket) {
    if (peek() != bracket) {
      throw error(
          position == text.length()
              ? "the tree ends where '" + bracket + "' should follow"
              : "expected '" + bracket + "' at character " + (position + 1) + " of the tree");
    }
    position++;
  }

  private SarigException error(String cause) {
    return new SarigException(place + ": " + cause);
  }
}
