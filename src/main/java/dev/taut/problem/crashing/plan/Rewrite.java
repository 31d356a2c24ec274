package dev.taut.problem.crashing.plan;

/** A new order for one or two lanes: what any move comes to. One object serves for all moves. */
public final class Rewrite {
  private final int[] lanes = new int[2];
  private final int[] sizes = new int[2];
  private final int[][] sequences;
  private int count;

  public Rewrite(int jobs) {
    sequences = new int[2][jobs];
  }

  /** Exchanges a stretch of one lane, from a place up to an end, with a stretch of another. */
  public void exchange(
      MachineOrders now, int lane, int from, int to, int other, int otherFrom, int otherTo) {
    count = 0;
    open(lane);
    copy(now, lane, 0, from);
    copy(now, other, otherFrom, otherTo);
    copy(now, lane, to, now.size(lane));
    open(other);
    copy(now, other, 0, otherFrom);
    copy(now, lane, from, to);
    copy(now, other, otherTo, now.size(other));
  }

  /** Moves a job so that it has this place in this lane. */
  public void insert(MachineOrders now, int job, int lane, int place) {
    int from = now.place(job);
    if (lane != now.lane(job)) {
      exchange(now, now.lane(job), from, from + 1, lane, place, place);
      return;
    }
    int[] sequence = keep(now, lane);
    if (from < place) {
      System.arraycopy(sequence, from + 1, sequence, from, place - from);
    } else {
      System.arraycopy(sequence, place, sequence, place + 1, from - place);
    }
    sequence[place] = job;
  }

  /** Lets two jobs change places. */
  public void swap(MachineOrders now, int job, int other) {
    int place = now.place(job);
    int otherPlace = now.place(other);
    if (now.lane(job) != now.lane(other)) {
      exchange(now, now.lane(job), place, place + 1, now.lane(other), otherPlace, otherPlace + 1);
      return;
    }
    int[] sequence = keep(now, now.lane(job));
    sequence[place] = other;
    sequence[otherPlace] = job;
  }

  int count() {
    return count;
  }

  int lane(int part) {
    return lanes[part];
  }

  int size(int part) {
    return sizes[part];
  }

  int[] sequence(int part) {
    return sequences[part];
  }

  private int[] keep(MachineOrders now, int lane) {
    count = 0;
    open(lane);
    copy(now, lane, 0, now.size(lane));
    return sequences[0];
  }

  private void open(int lane) {
    lanes[count] = lane;
    sizes[count++] = 0;
  }

  private void copy(MachineOrders now, int lane, int from, int to) {
    for (int place = from; place < to; place++) {
      sequences[count - 1][sizes[count - 1]++] = now.job(lane, place);
    }
  }
}
