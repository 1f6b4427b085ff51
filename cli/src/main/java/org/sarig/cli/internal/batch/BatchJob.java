package org.sarig.cli.internal.batch;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.impl.ResourceManager_impl;
import org.jspecify.annotations.Nullable;
import org.sarig.uima.internal.cas.CasLimits;
import org.sarig.uima.internal.cas.UimaErrors;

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
  private final IdentityHashMap<CAS, Document> inFlight = new IdentityHashMap<>();

  BatchJob(
      BatchSettings settings,
      DocumentWalk documents,
      OutputDirectory output,
      BatchProgress progress) {
    this.settings = settings;
    this.documents = documents;
    this.output = output;
    this.progress = progress;
    this.capacity = CasLimits.maxCharacters(settings.needsLattices());
    this.room = new Semaphore(capacity);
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

  void end(CAS cas) {
    synchronized (inFlight) {
      room.release(weight(Objects.requireNonNull(inFlight.remove(identity(cas)))));
    }
  }

  void fail(Document document, Throwable failure) {
    String cause =
        failure instanceof OutOfMemoryError
            ? "out of memory; raise -Xmx in JAVA_OPTS"
            : UimaErrors.explain(failure);
    try {
      output.discard(document);
    } catch (IOException e) {
      cause += " (and its old output cannot be removed)";
    }
    progress.failed(cause.startsWith(document.name()) ? cause : document.name() + ": " + cause);
  }

  private int weight(Document document) {
    return (int) Math.min(capacity, document.bytes());
  }

  private static CAS identity(CAS view) {
    return view.getView(CAS.NAME_DEFAULT_SOFA);
  }
}
