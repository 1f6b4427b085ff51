package org.sarig.server.internal;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Set;

/**
 * Where a server listens, and how much it takes on.
 *
 * @param threads how many requests are worked on at one moment
 * @param queue how many more may wait
 * @param maxBodyBytes the largest request body
 * @param origins the sites whose pages may call the server, or "*" for all
 * @param patience how long a client may take to send or to read a megabyte
 */
public record ServerSettings(
    InetSocketAddress address,
    int threads,
    int queue,
    long maxBodyBytes,
    Set<String> origins,
    Duration patience) {
  public static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);
}
