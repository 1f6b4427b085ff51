package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Writes every arc of the lattices, in the format of YAP and SPMRL. */
@ResourceMetaData(name = "Sarig lattice writer")
@TypeCapability(
    inputs = {TypeNames.METADATA, TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.LATTICE})
public final class SarigLatticeWriter extends FormatWriterBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigLatticeWriter() {
    super(OutputFormat.LATTICE);
  }
}
