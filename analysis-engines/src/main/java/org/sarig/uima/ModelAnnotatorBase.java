package org.sarig.uima;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.model.Model;
import org.sarig.uima.internal.ModelChoice;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.UimaErrors;

/** Finds the model for each document, and turns Sarig's errors into UIMA's. */
public abstract class ModelAnnotatorBase extends JCasAnnotator_ImplBase {
  /** The language whose model to use, in place of the document's. If neither is set, Hebrew. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /**
   * Which of the language's models to use. For Hebrew: iahlt, open, fast, htb or spmrl. The default
   * is iahlt, or open where iahlt is not installed.
   */
  public static final String PARAM_VARIANT = ComponentParameters.PARAM_VARIANT;

  @ConfigurationParameter(name = PARAM_VARIANT, mandatory = false)
  private @Nullable String variant;

  /** A model to use whatever the language and variant: a path, a file URL or "classpath:/...". */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  private final Map<String, Model> models = new HashMap<>();

  ModelAnnotatorBase() {}

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    models.clear();
    try {
      configure();
      if (choice().isFixed()) {
        model("");
      } else if (!choice().isDefaultVariant() || hasWordLists()) {
        loadOnlyPossibleModel();
      }
    } catch (SarigException e) {
      throw UimaErrors.initializing(e);
    }
  }

  @Override
  public void process(JCas jcas) throws AnalysisEngineProcessException {
    try {
      CasDocument.requireTextInView(jcas);
      if (jcas.getDocumentText() == null) {
        return;
      }
      process(jcas, model(choice().isFixed() ? "" : jcas.getDocumentLanguage()));
    } catch (SarigException e) {
      throw UimaErrors.processing(e);
    }
  }

  /** Annotates a document that has a text. */
  abstract void process(JCas jcas, Model model);

  /** Checks the parameters, and forgets what came of earlier ones. */
  void configure() {}

  /** Readies the annotator for a model, or refuses it, before the model's first document. */
  void prepare(Model model) {}

  /** Says whether there are word lists, whose tags only a model can check. */
  boolean hasWordLists() {
    return false;
  }

  /** Checks the word lists as far as that goes without a model. */
  void checkWordLists() {}

  /** Each document names its language, but often the class path leaves no choice. */
  private void loadOnlyPossibleModel() {
    SortedSet<String> languages = choice().languages();
    if (languages.size() == 1) {
      model(languages.first());
    } else if (languages.isEmpty() && !choice().isDefaultVariant()) {
      // Its failure says what there is to choose from, or which dependency is missing.
      model("he");
    } else {
      checkWordLists();
    }
  }

  ModelChoice choice() {
    return new ModelChoice(language, variant, modelLocation);
  }

  private Model model(String documentLanguage) {
    Model model = models.get(documentLanguage);
    if (model == null) {
      model = choice().load(documentLanguage);
      if (!models.containsValue(model)) {
        prepare(model);
      }
      models.put(documentLanguage, model);
    }
    return model;
  }
}
