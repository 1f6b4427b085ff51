/**
 * What segmentation and spelling know of Hebrew: its letters and points, its prefixes, geresh and
 * gershayim, and the rules of unpointed spelling. Only {@code Hebrew} is seen from outside.
 */
package org.sarig.internal.text.hebrew;
