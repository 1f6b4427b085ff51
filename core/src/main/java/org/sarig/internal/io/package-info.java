/**
 * Bytes in and out: input in any encoding, compressed or not, and files that appear whole or not at
 * all.
 */
package org.sarig.internal.io;
