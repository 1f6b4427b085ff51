/** Trees and lattices as SVG, for the HTML page. */
package org.sarig.internal.io.drawing;
