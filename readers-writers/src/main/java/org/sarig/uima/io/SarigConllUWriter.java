package org.sarig.uima.io;

import java.io.Writer;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.internal.io.formats.TextMarks;
import org.sarig.uima.internal.cas.TypeNames;

/** Writes CoNLL-U as the command does: with the text as typed, range lines and SpaceAfter. */
@ResourceMetaData(name = "Sarig CoNLL-U writer")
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
      TypeNames.PROBABILITY,
      TypeNames.CONLLU_SENTENCE,
      TypeNames.CONLLU_TOKEN,
      TypeNames.CONLLU_WORD
    })
public final class SarigConllUWriter extends ConllWriterBase {
  /** Whether to write the comment "text" before each sentence. */
  public static final String PARAM_WRITE_TEXT_COMMENT = "writeTextComment";

  @ConfigurationParameter(name = PARAM_WRITE_TEXT_COMMENT, defaultValue = "true")
  private boolean writeTextComment;

  /** Whether to add the comments "newdoc" and "newpar". */
  public static final String PARAM_WRITE_PARAGRAPHS = "writeParagraphs";

  @ConfigurationParameter(name = PARAM_WRITE_PARAGRAPHS, defaultValue = "false")
  private boolean writeParagraphs;

  /** Whether to add TokenRange and SpacesAfter, from which the text can be restored. */
  public static final String PARAM_WRITE_OFFSETS = "writeOffsets";

  @ConfigurationParameter(name = PARAM_WRITE_OFFSETS, defaultValue = "false")
  private boolean writeOffsets;

  /**
   * Whether to put a network's probabilities in MISC. Those of a CRF or of a file are always there.
   */
  public static final String PARAM_WRITE_PROBABILITY = "writeProbability";

  @ConfigurationParameter(name = PARAM_WRITE_PROBABILITY, defaultValue = "false")
  private boolean writeProbability;

  /** For UIMA, which makes components from their descriptions. */
  public SarigConllUWriter() {
    super(OutputFormat.CONLLU);
  }

  @Override
  SentenceWriter start(Writer out) {
    return writeTextComment ? super.start(out) : OutputFormat.conlluWithoutText(out);
  }

  @Override
  TextMarks marks() {
    return new TextMarks(writeParagraphs, writeOffsets);
  }

  @Override
  boolean writesNetworkProbabilities() {
    return writeProbability;
  }
}
