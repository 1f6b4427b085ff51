package org.sarig.server.internal;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.util.Set;

/**
 * Keeps the pages of other sites from using the server through a visitor's browser. Such a request
 * is refused outright: a browser would hide the answer, but the work would still be done.
 */
final class CrossOrigin {
  private final Set<String> allowed;

  CrossOrigin(Set<String> allowed) {
    this.allowed = Set.copyOf(allowed);
  }

  /** Refuses a site that is not allowed. Returns true if the browser only asks for permission. */
  boolean admitAndIsPreflight(HttpExchange exchange) {
    Headers request = exchange.getRequestHeaders();
    Headers answer = exchange.getResponseHeaders();
    answer.set("Vary", "Origin");
    String origin = request.getFirst("Origin");
    if (origin == null || isOwn(origin, request)) {
      return false;
    }
    if (!allowed.contains(origin) && !allowed.contains("*")) {
      throw new Refusal(
          Refusal.FORBIDDEN,
          "pages of " + Refusal.quoted(origin) + " may not call this server; see --allow-origin");
    }
    answer.set("Access-Control-Allow-Origin", origin);
    if (!exchange.getRequestMethod().equals("OPTIONS")) {
      return false;
    }
    answer.set("Access-Control-Allow-Methods", "GET, POST");
    answer.set("Access-Control-Allow-Headers", "Content-Type");
    return true;
  }

  /** Behind a proxy the host may differ, but the browser still knows its own page. */
  private static boolean isOwn(String origin, Headers request) {
    return origin.endsWith("://" + request.getFirst("Host"))
        || "same-origin".equals(request.getFirst("Sec-Fetch-Site"));
  }
}
