/** A collection reader and a writer for each of the file formats. */
package org.sarig.uima.io;
