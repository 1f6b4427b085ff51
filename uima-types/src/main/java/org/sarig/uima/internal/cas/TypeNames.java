package org.sarig.uima.internal.cas;

import java.util.List;
import org.apache.uima.cas.CAS;

/** The names of the types, as constants that capability annotations can hold. */
public final class TypeNames {
  static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";
  private static final String SARIG = "org.sarig.uima.type.";

  /** The name by which a descriptor imports the whole type system. */
  public static final String TYPE_SYSTEM = SARIG + "Sarig";

  public static final String METADATA = DKPRO + "metadata.type.DocumentMetaData";
  public static final String TAGSET = DKPRO + "metadata.type.TagsetDescription";
  public static final String PARAGRAPH = DKPRO + "segmentation.type.Paragraph";
  public static final String SENTENCE = DKPRO + "segmentation.type.Sentence";
  public static final String TOKEN = DKPRO + "segmentation.type.Token";
  public static final String TOKEN_FORM = DKPRO + "segmentation.type.TokenForm";
  public static final String SURFACE_FORM = DKPRO + "segmentation.type.SurfaceForm";
  public static final String LEMMA = DKPRO + "segmentation.type.Lemma";
  public static final String PART_OF_SPEECH = DKPRO + "lexmorph.type.pos.POS";
  public static final String FEATURES = DKPRO + "lexmorph.type.morph.MorphologicalFeatures";
  public static final String DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency";
  public static final String CONSTITUENT = DKPRO + "syntax.type.constituent.Constituent";
  public static final String PENN_TREE = DKPRO + "syntax.type.PennTree";
  public static final String LATTICE = SARIG + "TokenLattice";
  public static final String PROBABILITY = SARIG + "WordProbability";
  public static final String CONLLU_SENTENCE = SARIG + "ConllUSentence";
  public static final String CONLLU_TOKEN = SARIG + "ConllUToken";
  public static final String CONLLU_WORD = SARIG + "ConllUWord";

  /** The types that a document made anew from its sentences has again. */
  public static final List<String> OF_SENTENCES =
      List.of(
          CAS.TYPE_NAME_DOCUMENT_ANNOTATION,
          SENTENCE,
          TOKEN,
          TOKEN_FORM,
          SURFACE_FORM,
          LEMMA,
          PART_OF_SPEECH,
          FEATURES,
          DEPENDENCY,
          CONSTITUENT,
          LATTICE,
          PROBABILITY,
          CONLLU_SENTENCE,
          CONLLU_TOKEN,
          CONLLU_WORD);

  private TypeNames() {}
}
