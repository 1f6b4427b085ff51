package org.sarig.server.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.sarig.SarigException;

/** What a path answers. */
sealed interface Route {
  /** A file of the page. It costs nothing, so it is served even when the queue is full. */
  record Fixed(String type, String content) implements Route {}

  /** Work for a worker. It refuses bad input with a {@link Refusal} or a {@link SarigException}. */
  @FunctionalInterface
  non-sealed interface Computed extends Route {
    /** Writes the fields of the answer's JSON object. */
    void answer(Request request, JsonGenerator json) throws IOException;
  }
}
