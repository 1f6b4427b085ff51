package org.sarig.internal.joint;

import org.sarig.internal.dependency.ArcConfiguration;
import org.sarig.internal.disambiguation.MorphConfiguration;

/**
 * The two standalone configurations in one.
 *
 * @param morphTurn whether the strategy has the disambiguator act next
 */
public record JointConfiguration(
    MorphConfiguration morph, ArcConfiguration arcs, boolean morphTurn) {}
