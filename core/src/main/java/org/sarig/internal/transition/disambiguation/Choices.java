package org.sarig.internal.transition.disambiguation;

import org.jspecify.annotations.Nullable;

/**
 * What a disambiguator decided.
 *
 * @param readings the index of the chosen reading of each token
 * @param posteriors the probability of each reading of each token, if the model gives any
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Choices(int[] readings, double @Nullable [][] posteriors) {}
