/**
 * The disambiguator and an arc system under one score, with a strategy that says which acts (More
 * et al. 2019).
 */
package org.sarig.internal.transition.joint;
