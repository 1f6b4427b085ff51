package org.sarig.uima.io.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Carries through XML the characters that it forbids: most controls, U+FFFE, U+FFFF and lone
 * surrogates.
 *
 * <p>Each is written as U+FFFD, which has the same length. A processing instruction, which other
 * tools ignore, comes first and lists in hexadecimal what the next U+FFFD characters stand for.
 */
final class ForbiddenCharacters {
  private static final String INSTRUCTION = "sarig-characters";
  private static final char STAND_IN = 0xFFFD;

  private ForbiddenCharacters() {}

  private static boolean isForbidden(int c) {
    return c < ' '
        ? c != '\t' && c != '\n' && c != '\r'
        : c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE;
  }

  /** Passes events on with the stand-ins put in. */
  static final class Hiding extends XMLFilterImpl {
    private final StringBuilder originals = new StringBuilder();
    private int depth;

    Hiding(ContentHandler next) {
      setContentHandler(next);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      AttributesImpl hidden = new AttributesImpl(attributes);
      for (int i = 0; i < hidden.getLength(); i++) {
        hidden.setValue(i, hide(hidden.getValue(i)));
      }
      if (depth++ == 1) {
        // A line for each structure. An indenting serializer would also change white space in text.
        super.characters(new char[] {'\n'}, 0, 1);
      }
      announce();
      super.startElement(uri, local, name, hidden);
    }

    @Override
    public void endElement(String uri, String local, String name) throws SAXException {
      depth--;
      super.endElement(uri, local, name);
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
      char[] hidden = hide(new String(text, start, length)).toCharArray();
      announce();
      super.characters(hidden, 0, hidden.length);
    }

    private String hide(String text) {
      char[] hidden = null;
      int i = 0;
      while (i < text.length()) {
        int c = text.codePointAt(i);
        if (c == STAND_IN || isForbidden(c)) {
          hidden = hidden == null ? text.toCharArray() : hidden;
          hidden[i] = STAND_IN;
          originals.append(Integer.toHexString(c)).append(' ');
        }
        i += Character.charCount(c);
      }
      return hidden == null ? text : new String(hidden);
    }

    private void announce() throws SAXException {
      if (!originals.isEmpty()) {
        processingInstruction(INSTRUCTION, originals.toString().strip());
        originals.setLength(0);
      }
    }
  }

  /** Passes events on with the originals put back. */
  static final class Restoring extends XMLFilterImpl {
    private final Queue<Character> originals = new ArrayDeque<>();

    Restoring(XMLReader parser) {
      super(parser);
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
      if (target.equals(INSTRUCTION)) {
        for (String code : data.split(" ", -1)) {
          originals.add((char) Integer.parseInt(code, 16));
        }
      }
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      Attributes passed = attributes;
      if (!originals.isEmpty()) {
        AttributesImpl restored = new AttributesImpl(attributes);
        for (int i = 0; i < restored.getLength(); i++) {
          restored.setValue(i, new String(restore(restored.getValue(i).toCharArray())));
        }
        passed = restored;
      }
      super.startElement(uri, local, name, passed);
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
      super.characters(restore(Arrays.copyOfRange(text, start, start + length)), 0, length);
    }

    private char[] restore(char[] text) {
      for (int i = 0; i < text.length && !originals.isEmpty(); i++) {
        if (text[i] == STAND_IN) {
          text[i] = originals.remove();
        }
      }
      return text;
    }
  }
}
