package org.sarig.uima.io;

import java.io.Reader;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.MimeTypeCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.MimeTypes;
import org.sarig.uima.internal.cas.TypeNames;
import org.sarig.uima.io.internal.Xmi;

/** Reads XMI, and restores the characters that Sarig's XMI writer had to replace. */
@ResourceMetaData(name = "Sarig XMI reader")
@MimeTypeCapability(MimeTypes.APPLICATION_VND_XMI_XML)
@TypeCapability(outputs = TypeNames.METADATA)
public final class SarigXmiReader extends ReaderBase {
  /**
   * Whether to drop annotations of unknown types, and log their names. If not, they are an error.
   */
  public static final String PARAM_LENIENT = "lenient";

  @ConfigurationParameter(name = PARAM_LENIENT, defaultValue = "false")
  private boolean lenient;

  /** For UIMA, which makes components from their descriptions. */
  public SarigXmiReader() {}

  @Override
  void read(Reader text, String name, JCas jcas) {
    Xmi.Origin origin = Xmi.read(text, name, jcas.getCas(), lenient);
    if (!origin.dropped().isEmpty()) {
      getLogger().warn(origin.warning(name));
    }
  }
}
