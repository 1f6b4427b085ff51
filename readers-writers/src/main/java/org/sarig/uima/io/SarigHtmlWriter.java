package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Writes a self-contained page that draws each sentence's tree and its lattice. */
@ResourceMetaData(name = "Sarig HTML writer")
@TypeCapability(
    inputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.SURFACE_FORM,
      TypeNames.TOKEN_FORM,
      TypeNames.LEMMA,
      TypeNames.PART_OF_SPEECH,
      TypeNames.FEATURES,
      TypeNames.DEPENDENCY,
      TypeNames.LATTICE
    })
public final class SarigHtmlWriter extends FormatWriterBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigHtmlWriter() {
    super(OutputFormat.HTML);
  }
}
