package org.sarig.internal.dependency;

import org.sarig.internal.analyzer.WordCode;

/**
 * A word in the buffer.
 *
 * @param remaining how many tokens follow its own
 * @param gold in training, the index of the gold word that it stands for; else -1
 */
public record Leaf(WordCode word, int remaining, int gold) {}
