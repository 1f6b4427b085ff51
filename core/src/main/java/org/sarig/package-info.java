/** The Java API without UIMA. Start at {@link org.sarig.Sarig}. */
package org.sarig;
