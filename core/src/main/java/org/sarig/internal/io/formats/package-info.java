/**
 * A reader and a writer for each file format. They stream, and their errors name the file and the
 * line.
 */
package org.sarig.internal.io.formats;
