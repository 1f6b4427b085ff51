package org.sarig.cli.internal.batch;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ref.Reference;
import java.util.concurrent.CompletableFuture;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.EntityProcessStatus;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.collection.metadata.CpeDescriptorException;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.LexiconWarnings;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Models;

/** Runs a directory of documents through UIMA's collection processing engine. */
public final class Batch {
  private Batch() {}

  /** Does the batch, telling {@code messages} how it goes. Returns how many documents failed. */
  public static long run(BatchSettings settings, PrintWriter messages) {
    // A bad model, lexicon or type system is one error, before anything is written.
    Engine engine =
        LexiconWarnings.sendingTo(
            warning -> messages.println("sarig: " + warning),
            () ->
                Engine.shared(
                    Models.load(settings.model()),
                    settings.lexicons(),
                    settings.encoding(),
                    settings.beam()));
    if (engine.model().decoder().syntax() == Decoder.Syntax.NONE) {
      messages.println(
          "sarig: "
              + settings.model()
              + ": this model has no parser, so the documents are only tagged");
    }
    Survey survey = Survey.of(settings, OutputDirectory.realPath(settings.output()));
    TypeSystemDescription types = survey.types(settings);
    OutputDirectory output =
        new OutputDirectory(settings.output(), settings.input(), settings.extension());
    if (settings.to() == null) {
      survey.typeSystemTargets().forEach(target -> output.writeTypeSystem(target, types));
    }
    BatchProgress progress = new BatchProgress(messages, survey.documents());
    try (DocumentWalk documents = new DocumentWalk(settings.input(), output.realPath())) {
      process(new BatchJob(settings, documents, output, progress, types));
      progress.summarize(documents.hidden());
    } finally {
      // The workers' annotators find this engine, with its lexicons loaded, as long as it lives.
      Reference.reachabilityFence(engine);
    }
    return progress.failures();
  }

  private static void process(BatchJob job) {
    Outcome outcome = new Outcome();
    try {
      CpeDescription description =
          UIMAFramework.getXMLParser()
              .parseCpeDescription(new XMLInputSource(Batch.class.getResource("BatchCpe.xml")));
      int threads = job.settings.threads();
      description.setProcessingUnitThreadCount(threads);
      description.getCpeCasProcessors().setPoolSize(threads + 2);
      CollectionProcessingEngine engine =
          UIMAFramework.produceCollectionProcessingEngine(description, job, null);
      engine.addStatusCallbackListener(outcome);
      engine.process();
    } catch (IOException | UIMAException | CpeDescriptorException e) {
      throw new IllegalStateException("the engine did not start", e);
    }
    outcome.ended.join();
  }

  /** The engine runs in its own threads, and tells only its listeners how it ended. */
  private static final class Outcome implements StatusCallbackListener {
    final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    @Override
    public void entityProcessComplete(@Nullable CAS cas, EntityProcessStatus status) {
      if (status.isException()) {
        ended.completeExceptionally(status.getExceptions().get(0));
      }
    }

    @Override
    public void collectionProcessComplete() {
      ended.complete(true);
    }

    @Override
    public void aborted() {
      ended.completeExceptionally(new IllegalStateException("the engine aborted"));
    }

    @Override
    public void initializationComplete() {}

    @Override
    public void batchProcessComplete() {}

    @Override
    public void paused() {}

    @Override
    public void resumed() {}
  }
}
