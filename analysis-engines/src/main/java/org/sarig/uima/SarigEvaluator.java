package org.sarig.uima;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasConsumer_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.io.CompressedInput;
import org.sarig.internal.io.formats.Treebanks;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.Encodings;
import org.sarig.uima.internal.cas.TypeNames;
import org.sarig.uima.internal.cas.UimaErrors;

/**
 * Scores the words and trees of all documents against gold CoNLL-U, as "sarig evaluate" does. The
 * report is written when the collection is complete.
 */
@ResourceMetaData(name = "Sarig evaluator")
@TypeCapability(
    inputs = {
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.PART_OF_SPEECH,
      TypeNames.LEMMA,
      TypeNames.FEATURES,
      TypeNames.DEPENDENCY
    })
public final class SarigEvaluator extends JCasConsumer_ImplBase {
  /**
   * A CoNLL-U file that holds all the documents in order, or a directory with a file for each,
   * named by the document's id with ".conllu" after it or in place of its extension.
   */
  public static final String PARAM_GOLD_LOCATION = "goldLocation";

  @ConfigurationParameter(name = PARAM_GOLD_LOCATION)
  private String goldLocation;

  /** The encoding of the gold files. By default it is detected. */
  public static final String PARAM_GOLD_ENCODING = "goldEncoding";

  @ConfigurationParameter(name = PARAM_GOLD_ENCODING, mandatory = false)
  private @Nullable String goldEncoding;

  /** The report's file: JSON if it ends in ".json", or else a table. By default standard output. */
  public static final String PARAM_TARGET_LOCATION = ComponentParameters.PARAM_TARGET_LOCATION;

  @ConfigurationParameter(name = PARAM_TARGET_LOCATION, mandatory = false)
  private @Nullable String targetLocation;

  private final List<Sentence> pending = new ArrayList<>();
  private Evaluation evaluation = new Evaluation();

  /** For UIMA, which makes components from their descriptions. */
  public SarigEvaluator() {}

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      Encodings.named(goldEncoding);
      if (!Files.exists(Path.of(goldLocation))) {
        throw new SarigException(goldLocation + ": no such file or directory");
      }
    } catch (SarigException e) {
      throw UimaErrors.initializing(e);
    }
  }

  @Override
  public void process(JCas jcas) throws AnalysisEngineProcessException {
    try {
      new CasDocument(jcas).requireSentences().forEach(sentence -> pending.add(sentence.read()));
      if (Files.isDirectory(Path.of(goldLocation))) {
        score(goldFile(CasDocument.name(jcas)));
      }
    } catch (SarigException e) {
      pending.clear();
      throw UimaErrors.processing(e);
    }
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    try {
      if (!Files.isDirectory(Path.of(goldLocation))) {
        score(Path.of(goldLocation));
      }
      if (targetLocation == null) {
        System.out.print(evaluation.toTable());
      } else {
        String report =
            targetLocation.endsWith(".json") ? evaluation.toJson() : evaluation.toTable();
        AtomicOutput.write(Path.of(targetLocation), report.getBytes(UTF_8));
      }
    } catch (SarigException e) {
      throw UimaErrors.processing(e);
    } finally {
      pending.clear();
      evaluation = new Evaluation();
    }
  }

  /** DKPro's readers make the id from a URL, in which a space is "%20". */
  private Path goldFile(String documentId) {
    List<Path> candidates = new ArrayList<>();
    for (String id : List.of(documentId, decoded(documentId))) {
      candidates.add(Path.of(goldLocation, id + ".conllu"));
      candidates.add(
          Path.of(
              goldLocation,
              CompressedInput.plainName(id).replaceFirst("\\.[^./]*$", "") + ".conllu"));
    }
    return candidates.stream()
        .filter(Files::exists)
        .findFirst()
        .orElse(candidates.get(candidates.size() - 1));
  }

  private static String decoded(String id) {
    try {
      return java.net.URLDecoder.decode(id.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return id;
    }
  }

  private void score(Path gold) {
    List<Sentence> sentences = Treebanks.read(gold, Encodings.named(goldEncoding));
    try {
      evaluation.add(sentences, pending);
    } catch (SarigException e) {
      throw new SarigException(gold + ": " + e.getMessage(), e);
    }
    pending.clear();
  }
}
