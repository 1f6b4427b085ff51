package org.sarig.internal.joint;

import org.sarig.internal.dependency.ArcConfiguration;
import org.sarig.internal.disambiguation.MorphConfiguration;

/**
 * The two standalone configurations in one.
 *
 * @param steps how many transitions the parser has made
 * @param morphTurn whether the strategy has the disambiguator act next
 */
public record JointConfiguration(
    MorphConfiguration morph, ArcConfiguration arcs, int steps, boolean morphTurn) {}
