/** Writes the XML descriptors from the components while the project is built. */
package org.sarig.descriptors.internal;
