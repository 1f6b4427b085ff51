package org.sarig.uima.io;

import java.io.IOException;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.MimeTypeCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.TypeSystemUtil;
import org.dkpro.core.api.parameter.MimeTypes;
import org.sarig.SarigException;
import org.sarig.uima.internal.cas.TypeNames;
import org.sarig.uima.internal.cas.UimaErrors;
import org.sarig.uima.io.internal.Xmi;
import org.xml.sax.SAXException;

/**
 * Writes XMI, and the type system as TypeSystem.xml beside it. A character that XML forbids is
 * written as U+FFFD, so offsets hold in every tool, and Sarig's XMI reader restores it.
 */
@ResourceMetaData(name = "Sarig XMI writer")
@MimeTypeCapability(MimeTypes.APPLICATION_VND_XMI_XML)
@TypeCapability(inputs = TypeNames.METADATA)
public final class SarigXmiWriter extends WriterBase {
  private boolean started;

  /** For UIMA, which makes components from their descriptions. */
  public SarigXmiWriter() {}

  @Override
  public void process(JCas jcas) throws AnalysisEngineProcessException {
    try {
      if (started && isOneStream()) {
        throw new SarigException("an XMI file holds one document: make targetLocation a directory");
      }
      try (Target target = open(jcas, "xmi")) {
        Xmi.write(jcas.getCas(), target.text());
        target.commit();
      }
      if (!started && !isOneStream()) {
        writeTypeSystem(jcas);
      }
      started = true;
    } catch (IOException e) {
      throw failure(e);
    } catch (SarigException e) {
      throw UimaErrors.processing(e);
    }
  }

  private void writeTypeSystem(JCas jcas) throws IOException {
    try (Target target = open("TypeSystem", ".xml", true)) {
      TypeSystemUtil.typeSystem2TypeSystemDescription(jcas.getTypeSystem()).toXML(target.text());
      target.commit();
    } catch (SAXException e) {
      throw new IOException(e);
    }
  }
}
