package org.sarig.internal.analyzer.lexicon;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import morfologik.fsa.FSA;
import morfologik.fsa.builders.FSA5Serializer;
import morfologik.fsa.builders.FSABuilder;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * A map from words to numbers, as a minimal automaton that accepts each word, then a zero byte,
 * then its number. A letter is stored as its place in the alphabet of the words, which takes one
 * byte in most scripts where UTF-8 would take two or three. Places and numbers are written seven
 * bits a byte, with the high bit set where more follows.
 */
final class WordAutomaton {
  static final int ABSENT = -1;

  private static final byte SEPARATOR = 0;
  private static final int MORE = 0x80;
  private static final int BITS = 7;

  private final FSA automaton;
  private final char[] places;

  private WordAutomaton(int[] alphabet, FSA automaton) {
    this.automaton = automaton;
    this.places = placesOf(alphabet);
  }

  /** Places count from 1, so that 0 marks a letter that no word has. */
  private static char[] placesOf(int[] alphabet) {
    int highest = 0;
    for (int letter : alphabet) {
      highest = Math.max(highest, letter);
    }
    char[] places = new char[highest + 1];
    for (int i = 0; i < alphabet.length; i++) {
      places[alphabet[i]] = (char) (i + 1);
    }
    return places;
  }

  static void write(Map<String, Integer> numbers, SectionWriter out) {
    BitSet letters = new BitSet();
    numbers.keySet().forEach(word -> word.chars().forEach(letters::set));
    char[] places = placesOf(letters.stream().toArray());
    List<byte[]> sequences = new ArrayList<>();
    numbers.forEach((word, number) -> sequences.add(sequence(word, number, places)));
    sequences.sort(Arrays::compareUnsigned);
    out.writeList(letters.stream().boxed().toList(), out::writeCount);
    try {
      FSA built = FSABuilder.build(sequences);
      out.writeBytes(
          new FSA5Serializer().serialize(built, new ByteArrayOutputStream()).toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] sequence(String word, int number, char[] places) {
    SectionWriter sequence = new SectionWriter();
    for (int i = 0; i < word.length(); i++) {
      sequence.writeCount(places[word.charAt(i)]);
    }
    sequence.writeCount(SEPARATOR);
    sequence.writeCount(number);
    return sequence.toBytes();
  }

  static WordAutomaton read(SectionReader in) {
    int[] alphabet = new int[in.readSize()];
    for (int i = 0; i < alphabet.length; i++) {
      alphabet[i] = in.readIndex(Character.MAX_VALUE + 1);
    }
    byte[] bytes = in.readBytes();
    try {
      return new WordAutomaton(alphabet, FSA.read(new ByteArrayInputStream(bytes)));
    } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw in.damaged("the automaton cannot be read");
    }
  }

  /** Returns the word's number, or {@link #ABSENT}. */
  int find(String word) {
    int node = automaton.getRootNode();
    for (int i = 0; i < word.length() && node != 0; i++) {
      char letter = word.charAt(i);
      int place = letter < places.length ? places[letter] : 0;
      if (place == 0) {
        return ABSENT;
      }
      for (; place >= MORE; place >>>= BITS) {
        node = follow(node, place | MORE);
      }
      node = follow(node, place);
    }
    node = follow(node, SEPARATOR);
    return node == 0 ? ABSENT : numberAt(node);
  }

  /** Returns the node after the label, or 0 where there is none. */
  private int follow(int node, int label) {
    int arc = node == 0 ? 0 : automaton.getArc(node, (byte) label);
    return arc == 0 || automaton.isArcTerminal(arc) ? 0 : automaton.getEndNode(arc);
  }

  private int numberAt(int start) {
    int number = 0;
    int node = start;
    for (int shift = 0; shift < Integer.SIZE && node != 0; shift += BITS) {
      int label = automaton.getArcLabel(automaton.getFirstArc(node));
      number |= (label & (MORE - 1)) << shift;
      if ((label & MORE) == 0) {
        return number;
      }
      node = follow(node, label);
    }
    return ABSENT;
  }
}
