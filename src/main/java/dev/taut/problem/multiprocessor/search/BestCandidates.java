package dev.taut.problem.multiprocessor.search;

/** The candidates of lowest score among those offered: a binary heap with the worst on top. */
final class BestCandidates {
  private final double[] scores;
  private final long[] candidates;
  private int count;

  BestCandidates(int capacity) {
    scores = new double[capacity];
    candidates = new long[capacity];
  }

  /** The score that a candidate must be below to get in. */
  double cutoff() {
    return count < scores.length ? Double.MAX_VALUE : scores[0];
  }

  /** Adds a candidate whose score is below the cutoff. */
  void add(double score, long candidate) {
    if (count == scores.length) {
      sink(score, candidate);
      return;
    }
    int slot = count++;
    for (; slot > 0 && scores[(slot - 1) / 2] < score; slot = (slot - 1) / 2) {
      put(slot, scores[(slot - 1) / 2], candidates[(slot - 1) / 2]);
    }
    put(slot, score, candidate);
  }

  int count() {
    return count;
  }

  double worstScore() {
    return scores[0];
  }

  long removeWorst() {
    long worst = candidates[0];
    count--;
    sink(scores[count], candidates[count]);
    return worst;
  }

  private void sink(double score, long candidate) {
    int slot = 0;
    for (int child = 1; child < count; child = 2 * slot + 1) {
      child += child + 1 < count && scores[child + 1] > scores[child] ? 1 : 0;
      if (scores[child] <= score) {
        break;
      }
      put(slot, scores[child], candidates[child]);
      slot = child;
    }
    put(slot, score, candidate);
  }

  private void put(int slot, double score, long candidate) {
    scores[slot] = score;
    candidates[slot] = candidate;
  }
}
