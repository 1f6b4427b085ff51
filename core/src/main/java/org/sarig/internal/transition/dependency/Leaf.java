package org.sarig.internal.transition.dependency;

import org.sarig.internal.scoring.linear.WordCode;

/**
 * A word in the buffer.
 *
 * @param nextOpen the first word of an open class from this one on, going by the best readings
 * @param remaining how many tokens follow its own
 * @param gold in training, the index of the gold word that it stands for; else -1
 * @param number what {@link ArcScorer#number} calls it
 */
public record Leaf(WordCode word, WordCode nextOpen, int remaining, int gold, int number) {}
