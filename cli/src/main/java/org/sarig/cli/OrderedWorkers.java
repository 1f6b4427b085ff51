package org.sarig.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.SentenceReader;

/**
 * Decodes sentences on several threads, with the same output and the same failure as on one.
 *
 * <p>No thread only reads or writes, as it would cost a wake-up for every sentence. Each worker
 * reads a sentence, decodes it, and files the outcome under the sentence's number. The worker that
 * files the next outcome due also writes it, and all that wait behind it. Only so much text may be
 * under way, which keeps memory flat.
 */
final class OrderedWorkers {
  /** In characters: some dozens of ordinary sentences. A huge one takes all threads' room. */
  private static final int ROOM_PER_THREAD = 8000;

  private final SentenceReader reader;
  private final UnaryOperator<Sentence> decoder;
  private final Consumer<Sentence> writer;
  private final int capacity;
  private final Semaphore room;
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();

  private final Object reading = new Object();
  private long read;
  private boolean exhausted;

  private final Map<Long, Runnable> outcomes = new HashMap<>();
  private long written;

  private OrderedWorkers(
      SentenceReader reader,
      UnaryOperator<Sentence> decoder,
      Consumer<Sentence> writer,
      int threads) {
    this.reader = reader;
    this.decoder = decoder;
    this.writer = writer;
    this.capacity = ROOM_PER_THREAD * threads;
    this.room = new Semaphore(capacity);
  }

  /** Writes every sentence up to the first that fails, and then throws its failure. */
  static void run(
      SentenceReader reader,
      UnaryOperator<Sentence> decoder,
      Consumer<Sentence> writer,
      int threads) {
    OrderedWorkers workers = new OrderedWorkers(reader, decoder, writer, threads);
    for (int i = 1; i <= threads; i++) {
      Thread thread = new Thread(workers::work, "sarig-worker-" + i);
      // After a failure, one may still be waiting for input that never comes.
      thread.setDaemon(true);
      thread.start();
    }
    try {
      workers.done.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    } finally {
      workers.room.release(workers.capacity);
    }
  }

  private void work() {
    try {
      boolean more = true;
      while (more && !done.isDone()) {
        more = workOnNext();
      }
    } catch (RuntimeException | Error e) {
      done.completeExceptionally(e);
    }
  }

  /** Returns false when there is no more to do. */
  private boolean workOnNext() {
    long number;
    Sentence sentence;
    synchronized (reading) {
      if (exhausted) {
        return false;
      }
      number = read++;
      exhausted = true;
      try {
        sentence = reader.read();
      } catch (RuntimeException e) {
        file(number, () -> done.completeExceptionally(e));
        return false;
      }
      if (sentence == null) {
        file(number, () -> done.complete(true));
        return false;
      }
      room.acquireUninterruptibly(size(sentence));
      exhausted = false;
    }
    file(number, decode(sentence));
    return true;
  }

  private Runnable decode(Sentence sentence) {
    try {
      Sentence decoded = decoder.apply(sentence);
      return () -> {
        writer.accept(decoded);
        room.release(size(sentence));
      };
    } catch (RuntimeException e) {
      return () -> done.completeExceptionally(e);
    }
  }

  private int size(Sentence sentence) {
    return Math.min(sentence.text().length(), capacity);
  }

  private synchronized void file(long number, Runnable outcome) {
    outcomes.put(number, outcome);
    for (Runnable next; !done.isDone() && (next = outcomes.remove(written)) != null; written++) {
      next.run();
    }
  }
}
