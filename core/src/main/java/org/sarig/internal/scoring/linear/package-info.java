/**
 * The linear scorer. Words are coded as ints, templates combine those into keys, and tables hold a
 * weight for each key.
 */
package org.sarig.internal.scoring.linear;
