/** XMI, and the limits on a document that is read into a CAS. */
package org.sarig.uima.io.internal;
