package org.example;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.EntityProcessStatus;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.collection.impl.metadata.cpe.CpeDescriptorFactory;
import org.apache.uima.collection.metadata.CpeCasProcessor;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.util.XMLInputSource;

/** Runs Sarig's CPE from the directory that the first argument names into that of the second. */
public final class RunCpe implements StatusCallbackListener {
  private final AtomicInteger failures = new AtomicInteger();
  private final CompletableFuture<Boolean> succeeded = new CompletableFuture<>();

  public static void main(String[] args) throws Exception {
    CpeDescription description =
        UIMAFramework.getXMLParser()
            .parseCpeDescription(
                new XMLInputSource(
                    RunCpe.class.getResource("/org/sarig/descriptors/TextToConllUCpe.xml")));
    description
        .getAllCollectionCollectionReaders()[0]
        .getConfigurationParameterSettings()
        .setParameterValue("sourceLocation", args[0]);
    CpeCasProcessor[] stages = description.getCpeCasProcessors().getAllCpeCasProcessors();
    var writer = CpeDescriptorFactory.produceCasProcessorConfigurationParameterSettings();
    writer.setParameterValue("targetLocation", args[1]);
    writer.setParameterValue("overwrite", true);
    stages[1].setConfigurationParameterSettings(writer);

    CollectionProcessingEngine engine =
        UIMAFramework.produceCollectionProcessingEngine(description);
    RunCpe outcome = new RunCpe();
    engine.addStatusCallbackListener(outcome);
    engine.process();
    System.exit(outcome.succeeded.join() ? 0 : 1);
  }

  @Override
  public void entityProcessComplete(CAS cas, EntityProcessStatus status) {
    if (status.isException()) {
      failures.incrementAndGet();
      status.getExceptions().forEach(System.err::println);
    }
  }

  @Override
  public void collectionProcessComplete() {
    succeeded.complete(failures.get() == 0);
  }

  @Override
  public void aborted() {
    succeeded.complete(false);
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
