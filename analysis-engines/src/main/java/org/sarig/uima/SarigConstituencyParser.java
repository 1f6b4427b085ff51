package org.sarig.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.sarig.internal.corpus.Brackets;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.uima.internal.TagSetDescriptions;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.TypeNames;

/**
 * Chooses the words and builds a phrase-structure tree of Constituents over them. It needs a model
 * of the method pcfg, which is not bundled. It honours the lattices that it finds, and analyzes by
 * itself the tokens that have none.
 */
@ResourceMetaData(name = "Sarig constituency parser")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {
      TypeNames.TOKEN,
      TypeNames.SURFACE_FORM,
      TypeNames.TOKEN_FORM,
      TypeNames.PART_OF_SPEECH,
      TypeNames.LEMMA,
      TypeNames.FEATURES,
      TypeNames.CONSTITUENT,
      TypeNames.PENN_TREE,
      TypeNames.TAGSET
    })
public final class SarigConstituencyParser extends DecoderBase {
  /** Whether to write each tree in brackets too, as a PennTree. */
  public static final String PARAM_WRITE_PENN_TREE = ComponentParameters.PARAM_WRITE_PENN_TREE;

  @ConfigurationParameter(name = PARAM_WRITE_PENN_TREE, defaultValue = "false")
  private boolean writePennTree;

  /** For UIMA, which makes components from their descriptions. */
  public SarigConstituencyParser() {}

  @Override
  void prepare(Model model) {
    super.prepare(
        model.requiring(Decoder.Syntax.PHRASES, "set modelLocation to one of the method pcfg"));
  }

  @Override
  List<TagSetDescriptions.TagSet> tagSets(Model model) {
    List<TagSetDescriptions.TagSet> tagSets = new ArrayList<>(super.tagSets(model));
    tagSets.add(new TagSetDescriptions.TagSet(TypeNames.CONSTITUENT, model.decoder().labels()));
    return tagSets;
  }

  @Override
  void annotate(CasSentence sentence, Engine engine) {
    sentence.putPhrases(
        engine.model().decoder().parseWords(decode(sentence, engine.model(), engine::tag), 0));
  }

  @Override
  void process(JCas jcas, Model model) {
    super.process(jcas, model);
    jcas.removeAllIncludingSubtypes(PennTree.type);
    for (CasSentence sentence :
        writePennTree ? new CasDocument(jcas).sentences() : List.<CasSentence>of()) {
      List<PhraseTree> top = PhraseTree.orEmpty(sentence.read(false, true)).children();
      PennTree tree = new PennTree(jcas, sentence.span().begin(), sentence.span().end());
      tree.setPennTree(Brackets.format(PhraseTree.phrase("ROOT", top)));
      tree.addToIndexes();
    }
  }
}
