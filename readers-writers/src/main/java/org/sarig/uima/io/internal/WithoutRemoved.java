package org.sarig.uima.io.internal;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.SofaFS;
import org.apache.uima.cas.impl.CASImpl;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.jcas.cas.TOP;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * When UIMA keeps the ids of the XMI that it read, it also writes again all that was in it. This
 * leaves out what has since been removed from the CAS, such as a token that was split.
 */
final class WithoutRemoved extends XMLFilterImpl {
  private final XmiSerializationSharedData ids;
  private final Set<TOP> live = Collections.newSetFromMap(new IdentityHashMap<>());

  /** How many elements are open inside one that is left out. */
  private int skipping;

  WithoutRemoved(CAS cas, XmiSerializationSharedData ids, ContentHandler next) {
    this.ids = ids;
    live.addAll(
        ((CASImpl) cas.getLowLevelCAS()).walkReachablePlusFSsSorted(null, null, null, null));
    setContentHandler(next);
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    if (skipping > 0 || isRemoved(attributes.getValue("xmi:id"))) {
      skipping++;
    } else {
      super.startElement(uri, local, name, attributes);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (skipping == 0) {
      super.characters(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    if (skipping > 0) {
      skipping--;
    } else {
      super.endElement(uri, local, name);
    }
  }

  private boolean isRemoved(@Nullable String id) {
    TOP structure = id == null ? null : ids.getFsForXmiId(Integer.parseInt(id));
    return structure != null && !(structure instanceof SofaFS) && !live.contains(structure);
  }
}
