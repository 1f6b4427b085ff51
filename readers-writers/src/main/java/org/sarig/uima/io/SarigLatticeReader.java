package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Reads YAP and SPMRL lattices, for a disambiguator or the joint parser to decode. */
@ResourceMetaData(name = "Sarig lattice reader")
@TypeCapability(
    outputs = {TypeNames.METADATA, TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.LATTICE})
public final class SarigLatticeReader extends FormatReaderBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigLatticeReader() {
    super(InputFormat.LATTICE);
  }
}
