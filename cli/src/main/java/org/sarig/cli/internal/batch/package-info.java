/** {@code sarig batch}: a folder of documents through UIMA's collection processing engine. */
package org.sarig.cli.internal.batch;
