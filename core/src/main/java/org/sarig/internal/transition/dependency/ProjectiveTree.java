package org.sarig.internal.transition.dependency;

/**
 * A tree without crossing arcs, by the pseudo-projective transformation of Nivre and Nilsson (2005)
 * in its Head scheme: a crossing arc is lifted to a higher head, and its label remembers the
 * relation of the true one, by which it is found again.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record ProjectiveTree(int[] heads, Label[] labels) {
  /** Lifts a tree without faults, the shortest crossing arc first. */
  public static ProjectiveTree lift(Tree tree) {
    int[] heads = tree.heads().clone();
    for (int word = shortestCrossing(heads); word >= 0; word = shortestCrossing(heads)) {
      heads[word] = heads[heads[word]];
    }
    Label[] labels = new Label[heads.length];
    for (int word = 0; word < heads.length; word++) {
      int head = tree.heads()[word];
      labels[word] =
          new Label(tree.relations()[word], head == heads[word] ? "" : tree.relations()[head]);
    }
    return new ProjectiveTree(heads, labels);
  }

  private static int shortestCrossing(int[] heads) {
    int shortest = -1;
    for (int word = 0; word < heads.length; word++) {
      boolean shorter =
          shortest < 0 || Math.abs(heads[word] - word) < Math.abs(heads[shortest] - shortest);
      if (heads[word] != Tree.ROOT && shorter && crosses(heads, word)) {
        shortest = word;
      }
    }
    return shortest;
  }

  private static boolean crosses(int[] heads, int word) {
    for (int inside = Math.min(word, heads[word]) + 1;
        inside < Math.max(word, heads[word]);
        inside++) {
      int above = inside;
      while (above != Tree.ROOT && above != heads[word]) {
        above = heads[above];
      }
      if (above == Tree.ROOT) {
        return true;
      }
    }
    return false;
  }

  /** Moves each lifted arc down to the shallowest word with the remembered relation, if any. */
  public Tree lower() {
    int[] lowered = heads.clone();
    String[] relations = new String[heads.length];
    for (int word = 0; word < heads.length; word++) {
      relations[word] = labels[word].relation();
    }
    for (int word = 0; word < heads.length; word++) {
      if (!labels[word].liftedFrom().isEmpty() && lowered[word] != Tree.ROOT) {
        lowered[word] = trueHead(lowered, relations, word);
      }
    }
    return new Tree(lowered, relations);
  }

  private int trueHead(int[] current, String[] relations, int word) {
    int best = current[word];
    int bestDepth = Integer.MAX_VALUE;
    for (int other = 0; other < current.length; other++) {
      if (!relations[other].equals(labels[word].liftedFrom())) {
        continue;
      }
      int depth = 0;
      int above = other;
      for (;
          above != Tree.ROOT && above != word && above != current[word];
          above = current[above]) {
        depth++;
      }
      boolean closer = depth == bestDepth && Math.abs(other - word) < Math.abs(best - word);
      if (above == current[word] && depth > 0 && (depth < bestDepth || closer)) {
        best = other;
        bestDepth = depth;
      }
    }
    return best;
  }
}
