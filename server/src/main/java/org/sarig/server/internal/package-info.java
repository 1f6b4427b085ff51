/**
 * The HTTP service behind {@code sarig serve}. A {@link org.sarig.server.internal.Server} owns the
 * socket, and its dispatcher receives each request whole, has a worker run its route, and sends the
 * answer. The routes speak YAP's protocol, UDPipe's, and the page's. They are the API; these
 * classes are not.
 */
package org.sarig.server.internal;
