package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Writes every arc of the lattices as CoNLL-UL. */
@ResourceMetaData(name = "Sarig CoNLL-UL writer")
@TypeCapability(
    inputs = {TypeNames.METADATA, TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.LATTICE})
public final class SarigConllUlWriter extends FormatWriterBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigConllUlWriter() {
    super(OutputFormat.CONLLUL);
  }
}
