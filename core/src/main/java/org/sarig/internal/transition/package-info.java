/**
 * The one beam search, over any transition system, and the search for violations that training
 * makes with it.
 */
package org.sarig.internal.transition;
