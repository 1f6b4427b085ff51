/**
 * The neural scorer, in plain Java. It gives probabilities to cuts, tags, arcs and relations, and
 * leaves all choices to the transition systems. Start at {@link
 * org.sarig.internal.scoring.network.Network}.
 */
package org.sarig.internal.scoring.network;
