package org.sarig.internal.transition.joint;

import org.sarig.internal.transition.dependency.ArcConfiguration;
import org.sarig.internal.transition.disambiguation.MorphConfiguration;

/**
 * The two standalone configurations in one.
 *
 * @param morphTurn whether the strategy has the disambiguator act next
 */
public record JointConfiguration(
    MorphConfiguration morph, ArcConfiguration arcs, boolean morphTurn) {}
