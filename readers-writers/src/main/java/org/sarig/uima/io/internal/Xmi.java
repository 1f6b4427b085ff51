package org.sarig.uima.io.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.SortedSet;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.util.XMLSerializer;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.IoErrors;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** A CAS to and from XMI, whatever characters its text holds. */
public final class Xmi {
  /**
   * What a file had that a CAS does not hold.
   *
   * @param ids its elements' ids
   * @param dropped the types and features that the CAS lacks
   */
  public record Origin(XmiSerializationSharedData ids, SortedSet<String> dropped) {
    /** Words what was dropped, which is not nothing. */
    public String warning(String name) {
      return name + ": dropped what no type system describes: " + String.join(", ", dropped);
    }
  }

  private Xmi() {}

  /** Writes a CAS. The writer encodes UTF-8. */
  public static void write(CAS cas, Writer out) throws IOException {
    write(cas, null, out);
  }

  /** Writes a CAS with the ids that it was read with, if any. */
  public static void write(CAS cas, @Nullable Origin origin, Writer out) throws IOException {
    try {
      ContentHandler xml =
          new ForbiddenCharacters.Hiding(new XMLSerializer(out, false).getContentHandler());
      XmiCasSerializer serializer = new XmiCasSerializer(cas.getTypeSystem());
      // The ids would bring back the unknown types, which the written type system cannot describe.
      if (origin == null || !origin.dropped().isEmpty()) {
        serializer.serialize(cas, xml);
      } else {
        serializer.serialize(cas, new WithoutRemoved(cas, origin.ids(), xml), null, origin.ids());
      }
      out.write('\n');
    } catch (SAXException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  /** Replaces the content of a CAS. If {@code lenient}, unknown types are dropped. */
  public static Origin read(Reader in, String name, CAS cas, boolean lenient) {
    UnknownTypes unknown =
        new UnknownTypes(new ForbiddenCharacters.Restoring(parser()), cas.getTypeSystem());
    XmiSerializationSharedData ids = new XmiSerializationSharedData();
    Position position = new Position(unknown);
    position.setContentHandler(
        new XmiCasDeserializer(cas.getTypeSystem()).getXmiCasHandler(cas, lenient, ids));
    position.setErrorHandler(new DefaultHandler());
    try {
      position.parse(new InputSource(BoundedReader.ofXmi(in, name)));
      return new Origin(ids, unknown.names);
    } catch (IOException e) {
      throw IoErrors.cannotRead(name, e);
    } catch (SarigException e) {
      throw e;
    } catch (SAXException | RuntimeException e) {
      // UIMA meets a dangling reference or a bad number with whatever unchecked exception follows.
      int line = e instanceof SAXParseException parse ? parse.getLineNumber() : position.line;
      String cause = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
      throw new SarigException(
          name
              + ":"
              + (line > 0 ? line : position.line)
              + ": not valid XMI: "
              + cause.lines().findFirst().orElse(""),
          e);
    }
  }

  private static XMLReader parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      // XMI has no use for a DTD, and one could name other files to read.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      return factory.newSAXParser().getXMLReader();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Remembers the line of the last element, and refuses XML that is not XMI. */
  private static final class Position extends XMLFilterImpl {
    private @Nullable Locator locator;
    private boolean started;
    private int line = 1;

    Position(XMLReader parser) {
      super(parser);
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
      locator = newLocator;
      super.setDocumentLocator(newLocator);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      line = locator == null ? line : locator.getLineNumber();
      if (!started && !local.equals("XMI")) {
        throw new SAXException("the root element is " + name + ", not xmi:XMI");
      }
      started = true;
      super.startElement(uri, local, name, attributes);
    }
  }
}
