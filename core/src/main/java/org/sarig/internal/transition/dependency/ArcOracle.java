package org.sarig.internal.transition.dependency;

import java.util.Arrays;
import org.sarig.internal.transition.Oracle;

/** Leads to one projective tree. An arc costs if its head or its label is wrong. */
public final class ArcOracle implements Oracle<ArcConfiguration> {
  private static final float WRONG_HEAD = 1;
  private static final float WRONG_LABEL = 0.5f;

  /** The answer for one sentence, which all epochs share. */
  public static final class Target {
    private final int[] heads;
    private final int[] labels;
    private final int[] lastDependents;

    public Target(ProjectiveTree tree, LabelSet labelSet) {
      heads = tree.heads();
      labels = Arrays.stream(tree.labels()).mapToInt(labelSet::id).toArray();
      lastDependents = new int[heads.length];
      for (int word = 0; word < heads.length; word++) {
        if (heads[word] != Tree.ROOT) {
          lastDependents[heads[word]] = word;
        }
      }
    }

    int head(int word) {
      return heads[word];
    }

    int lastDependent(int word) {
      return lastDependents[word];
    }
  }

  private final ArcSystem system;
  private final Target target;

  public ArcOracle(ArcSystem system, Target target) {
    this.system = system;
    this.target = target;
  }

  @Override
  public int next(ArcConfiguration c) {
    return c.awaitsLabel()
        ? Transitions.labelling(c.unlabelled, target.labels[dependent(c, c.unlabelled).position])
        : system.goldAction(c, target);
  }

  private Node dependent(ArcConfiguration c, int direction) {
    return direction == Transitions.LEFT ? system.left(c) : system.right(c);
  }

  private boolean isGold(ArcConfiguration c, int direction) {
    int dependent = dependent(c, direction).leaf.gold();
    int head = (direction == Transitions.LEFT ? system.right(c) : system.left(c)).leaf.gold();
    return dependent >= 0 && head >= 0 && target.heads[dependent] == head;
  }

  @Override
  public float cost(ArcConfiguration c, int transition) {
    if (c.awaitsLabel()) {
      boolean wrong =
          isGold(c, c.unlabelled)
              && target.labels[dependent(c, c.unlabelled).leaf.gold()]
                  != Transitions.label(transition);
      return wrong ? WRONG_LABEL : 0;
    }
    if (transition == Transitions.POPROOT) {
      int word = system.left(c).leaf.gold();
      return word >= 0 && target.heads[word] == Tree.ROOT ? 0 : WRONG_HEAD;
    }
    return Transitions.isArc(transition) && !isGold(c, transition) ? WRONG_HEAD : 0;
  }
}
