package org.sarig.internal.transition.dependency;

/**
 * A relation as the arc systems see it.
 *
 * @param liftedFrom if the arc was lifted to make its tree projective, the relation of its true
 *     head; else empty
 */
public record Label(String relation, String liftedFrom) {}
