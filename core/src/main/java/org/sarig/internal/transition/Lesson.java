package org.sarig.internal.transition;

/** One training input: a system that scores with the learner's weights, and the right answer. */
public record Lesson<C>(TransitionSystem<C> system, Oracle<C> oracle) {}
