package org.sarig.internal.earlier.crf;

/**
 * How a {@link Crf} is trained.
 *
 * @param templates the name of one of the {@link TemplateSets}, or a file
 * @param variance that of the Gaussian prior; infinite for none
 * @param iterations the most that L-BFGS takes for a factor
 * @param readings how many readings of a token survive the first pass, at most
 */
public record CrfOptions(String templates, double variance, int iterations, int readings) {
  public static final int MAX_READINGS = 32;
  public static final CrfOptions DEFAULT = new CrfOptions("all", 1, 40, 8);
}
