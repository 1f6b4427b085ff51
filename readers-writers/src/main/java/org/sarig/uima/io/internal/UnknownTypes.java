package org.sarig.uima.io.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Notes the types and features in XMI that a type system lacks, which UIMA drops without a word.
 */
final class UnknownTypes extends XMLFilterImpl {
  private static final String NO_NAMESPACE = "uima.noNamespace.";
  private static final Set<String> NOT_TYPES = Set.of("uima.cas.NULL", "uima.cas.View");

  final SortedSet<String> names = new TreeSet<>();
  private final TypeSystem types;
  private @Nullable Type current;
  private final Map<String, String> packages = new HashMap<>();
  private int depth;

  UnknownTypes(XMLReader parent, TypeSystem types) {
    super(parent);
    this.types = types;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    if (++depth == 2) {
      String typeName = packages.computeIfAbsent(uri, UnknownTypes::packageOf) + local;
      current = types.getType(typeName);
      if (current == null && !NOT_TYPES.contains(typeName) && !name.startsWith("xmi:")) {
        names.add(typeName);
      }
      for (int i = 0; i < attributes.getLength(); i++) {
        if (attributes.getURI(i).isEmpty()) {
          noteFeature(attributes.getLocalName(i));
        }
      }
    } else if (depth == 3) {
      noteFeature(local);
    }
    super.startElement(uri, local, name, attributes);
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    depth--;
    super.endElement(uri, local, name);
  }

  private void noteFeature(String feature) {
    if (current != null && !current.isArray() && current.getFeatureByBaseName(feature) == null) {
      names.add(current.getName() + ":" + feature);
    }
  }

  /** Turns "http:///a/b.ecore" into "a.b.". */
  private static String packageOf(String namespace) {
    String start =
        namespace.replaceFirst("^\\w+:/+", "").replaceFirst("\\.ecore$", "").replace('/', '.')
            + ".";
    return start.equals(NO_NAMESPACE) ? "" : start;
  }
}
