package dev.taut.problem.crashing.check;

import java.util.function.IntFunction;

/** Lists the jobs that can be reached from a job, with no allocation. */
public final class Relatives {
  private final IntFunction<int[]> neighbours;
  private final int[] found;
  private final int[] seenIn;
  private int walk;
  private long steps;

  /** Takes the graph's {@code before} for ancestors, or its {@code after} for descendants. */
  public Relatives(int jobs, IntFunction<int[]> neighbours) {
    this.neighbours = neighbours;
    found = new int[jobs];
    seenIn = new int[jobs];
  }

  /** Finds the job's relatives, and returns how many there are. */
  public int find(int job) {
    walk++;
    int count = 0;
    for (int done = -1; done < count; done++) {
      for (int next : neighbours.apply(done < 0 ? job : found[done])) {
        steps++;
        if (seenIn[next] != walk) {
          seenIn[next] = walk;
          found[count++] = next;
        }
      }
    }
    return count;
  }

  /** Returns one of the relatives last found. */
  public int get(int index) {
    return found[index];
  }

  public boolean contains(int job) {
    return seenIn[job] == walk;
  }

  /** Returns how many links all walks have followed. */
  public long steps() {
    return steps;
  }
}
