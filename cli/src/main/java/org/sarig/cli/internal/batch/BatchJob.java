package org.sarig.cli.internal.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.impl.ResourceManager_impl;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.jspecify.annotations.Nullable;
import org.sarig.uima.internal.cas.CasLimits;
import org.sarig.uima.internal.cas.UimaErrors;
import org.sarig.uima.io.internal.Xmi;

/**
 * What the reader and the workers of one batch share. It is the engine's resource manager, which is
 * how the components that UIMA makes from descriptors find it.
 */
@SuppressWarnings("unchecked") // The superclass implements its interface with an unchecked type.
final class BatchJob extends ResourceManager_impl {
  final BatchSettings settings;
  final DocumentWalk documents;
  final OutputDirectory output;
  final BatchProgress progress;

  /** Documents that each fit in the heap may not fit together, so large ones take turns. */
  private final Semaphore room;

  private final int capacity;

  /**
   * Until a document has succeeded, the fault may be in an option such as --from, so the documents
   * that failed keep the outputs of an earlier run.
   */
  private final List<Document> failedSoFar = new ArrayList<>();

  private boolean proven;

  private final IdentityHashMap<CAS, Document> inFlight = new IdentityHashMap<>();

  private final Map<CAS, Xmi.Origin> origins = Collections.synchronizedMap(new IdentityHashMap<>());

  BatchJob(
      BatchSettings settings,
      DocumentWalk documents,
      OutputDirectory output,
      BatchProgress progress,
      TypeSystemDescription types) {
    this.settings = settings;
    this.documents = documents;
    this.output = output;
    this.progress = progress;
    this.capacity = CasLimits.maxCharacters(settings.needsLattices());
    this.room = new Semaphore(capacity);
    ProcessingResourceMetaData metadata =
        UIMAFramework.getResourceSpecifierFactory().createProcessingResourceMetaData();
    metadata.setTypeSystem(types);
    getCasManager().addMetaData(metadata);
  }

  static BatchJob of(UimaContext context) {
    return (BatchJob) ((UimaContextAdmin) context).getResourceManager();
  }

  /** Waits until the heap has room for a document, and notes which CAS will hold it. */
  void begin(CAS cas, Document document) {
    room.acquireUninterruptibly(weight(document));
    synchronized (inFlight) {
      inFlight.put(identity(cas), document);
    }
  }

  /** Returns the document in a CAS, or null if reading it failed. */
  @Nullable Document document(CAS cas) {
    synchronized (inFlight) {
      return inFlight.get(identity(cas));
    }
  }

  /** Keeps the ids of the XMI in a CAS, and says what the output will lack. */
  void wasXmi(CAS cas, Document document, Xmi.Origin origin) {
    origins.put(identity(cas), origin);
    if (settings.to() == null && !origin.dropped().isEmpty()) {
      progress.warn(origin.warning(document.name()) + "; see --type-system");
    }
  }

  Xmi.@Nullable Origin origin(CAS cas) {
    return origins.get(identity(cas));
  }

  void end(CAS cas) {
    origins.remove(identity(cas));
    synchronized (inFlight) {
      room.release(weight(Objects.requireNonNull(inFlight.remove(identity(cas)))));
    }
  }

  void fail(Document document, Throwable failure) {
    String cause =
        failure instanceof OutOfMemoryError
            ? "out of memory; raise -Xmx in JAVA_OPTS"
            : UimaErrors.explain(failure);
    progress.failed(cause.startsWith(document.name()) ? cause : document.name() + ": " + cause);
    synchronized (failedSoFar) {
      if (proven || !output.isDone(document)) {
        discard(document);
      } else {
        failedSoFar.add(document);
      }
    }
  }

  void succeed(int words) {
    progress.written(words);
    synchronized (failedSoFar) {
      proven |= words > 0;
      if (proven) {
        failedSoFar.forEach(this::discard);
        failedSoFar.clear();
      }
    }
  }

  private void discard(Document document) {
    try {
      output.discard(document);
    } catch (IOException e) {
      progress.warn(document.name() + ": its old output cannot be removed");
    }
  }

  private int weight(Document document) {
    return (int) Math.min(capacity, document.bytes());
  }

  private static CAS identity(CAS view) {
    return view.getView(CAS.NAME_DEFAULT_SOFA);
  }
}
