package org.sarig.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import java.io.Reader;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.MimeTypeCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.parameter.MimeTypes;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/**
 * Reads CoNLL-U or CoNLL-U Plus, and keeps the real text, which it takes from the text comments or
 * spells from the tokens. Comments, MISC, DEPS, ranges and empty nodes survive until a CoNLL-U
 * writer.
 */
@ResourceMetaData(name = "Sarig CoNLL-U reader")
@MimeTypeCapability(MimeTypes.TEXT_X_CONLL_U)
@TypeCapability(
    outputs = {
      TypeNames.METADATA,
      TypeNames.PARAGRAPH,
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
public final class SarigConllUReader extends ConllReaderBase {
  /** Whether to read the words and the tree. If not, only sentences and surface tokens are read. */
  public static final String PARAM_READ_WORDS = "readWords";

  @ConfigurationParameter(name = PARAM_READ_WORDS, defaultValue = "true")
  private boolean readWords;

  /** Whether to make a Paragraph where a comment starts one. */
  public static final String PARAM_READ_PARAGRAPH = ComponentParameters.PARAM_READ_PARAGRAPH;

  @ConfigurationParameter(name = PARAM_READ_PARAGRAPH, defaultValue = "true")
  private boolean readParagraph;

  /** For UIMA, which makes components from their descriptions. */
  public SarigConllUReader() {
    super(InputFormat.CONLLU);
  }

  @Override
  Sentence select(Sentence sentence) {
    return readWords ? super.select(sentence) : sentence.bare();
  }

  @Override
  void read(Reader text, String name, JCas jcas) {
    super.read(text, name, jcas);
    if (!readParagraph) {
      jcas.removeAllIncludingSubtypes(Paragraph.type);
    }
  }
}
