package dev.taut.scheduling;

import java.util.Arrays;

/**
 * Times for events that keep given distances at least cost, by the network simplex method.
 *
 * <p>An arc asks that its head come at least its length after its tail, and each unit of time that
 * it falls short costs its capacity. The dual is a circulation that maximises the sum of length
 * times flow. Flows are integers, so that ties in the ratio test are exact and the tree stays
 * strongly feasible, which rules out cycling.
 *
 * <p>We have our own because the libraries' flows take integer costs only and start from nothing,
 * while a search needs to change a few arcs, mend the last optimum, and take the change back.
 */
public final class TimeNetwork {
  /** The capacity of an arc that must hold. */
  public static final long HARD = Long.MAX_VALUE / 2;

  private final int[] tail;
  private final int[] head;
  private final double[] length;
  private final long[] capacity;
  private final int[][] incident;
  private final int[] degree;
  private final double tolerance;
  private final Basis basis;
  private final Basis saved;
  private final int[] suspects;
  private final boolean[] suspected;
  private final int[] stack;
  private int suspectCount;

  public TimeNetwork(int events, int arcs, double tolerance) {
    tail = new int[arcs];
    head = new int[arcs];
    length = new double[arcs];
    capacity = new long[arcs];
    incident = new int[events][6];
    degree = new int[events];
    this.tolerance = tolerance;
    basis = new Basis(events, arcs);
    saved = new Basis(events, arcs);
    suspects = new int[arcs];
    suspected = new boolean[arcs];
    stack = new int[events];
  }

  public void add(int arc, int from, int to, double distance, long price) {
    tail[arc] = from;
    head[arc] = to;
    length[arc] = distance;
    capacity[arc] = price;
    attach(from, arc);
    attach(to, arc);
    suspect(arc);
  }

  /** Removes an arc that is idle, or that {@link #restore} is about to make so. */
  public void remove(int arc) {
    detach(tail[arc], arc);
    detach(head[arc], arc);
  }

  /** Adds an event to the first tree, by its longest path from the events already there. */
  public void hang(int event) {
    double latest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < degree[event]; i++) {
      int arc = incident[event][i];
      boolean placed = tail[arc] == 0 || basis.parentArc[tail[arc]] != Basis.NO_ARC;
      if (head[arc] == event && placed && basis.time[tail[arc]] + length[arc] > latest) {
        latest = basis.time[tail[arc]] + length[arc];
        basis.parentArc[event] = arc;
      }
    }
    place(event);
  }

  public double tolerance() {
    return tolerance;
  }

  public void setLength(int arc, double distance) {
    length[arc] = distance;
    if (basis.parentArc[head[arc]] == arc) {
      retime(head[arc]);
    } else if (basis.parentArc[tail[arc]] == arc) {
      retime(tail[arc]);
    } else {
      suspect(arc);
    }
  }

  /** Takes back a change of length, ahead of {@link #restore}. */
  public void resetLength(int arc, double distance) {
    length[arc] = distance;
  }

  public double time(int event) {
    return basis.time[event];
  }

  public long flow(int arc) {
    return basis.flow[arc];
  }

  public void save() {
    saved.copy(basis);
  }

  /** Returns to the optimum last saved. The caller has put the arcs back as they were. */
  public void restore() {
    basis.copy(saved);
    while (suspectCount > 0) {
      suspected[suspects[--suspectCount]] = false;
    }
  }

  /**
   * Pivots on the most violated arc.
   *
   * @return what the circulation gains; -1 at the optimum; infinity if the hard arcs form a cycle
   */
  public double improve() {
    int entering = -1;
    double worst = tolerance;
    int kept = 0;
    for (int i = 0; i < suspectCount; i++) {
      int arc = suspects[i];
      double violation = violation(arc);
      if (violation > tolerance) {
        suspects[kept++] = arc;
        if (violation > worst) {
          worst = violation;
          entering = arc;
        }
      } else {
        suspected[arc] = false;
      }
    }
    suspectCount = kept;
    if (entering < 0) {
      return -1;
    }
    long pushed = pivot(entering);
    return pushed > HARD / 2 ? Double.POSITIVE_INFINITY : (double) pushed * worst;
  }

  private double violation(int arc) {
    double shortfall = basis.time[tail[arc]] + length[arc] - basis.time[head[arc]];
    return basis.flow[arc] == 0 ? shortfall : -shortfall;
  }

  /** Pushes flow round the arc's cycle. The first full arc after the apex leaves the tree. */
  private long pivot(int entering) {
    long[] flow = basis.flow;
    int[] parentArc = basis.parentArc;
    boolean forward = flow[entering] == 0;
    int from = forward ? tail[entering] : head[entering];
    int to = other(entering, from);
    long roomDown = Long.MAX_VALUE;
    long roomUp = Long.MAX_VALUE;
    int cutDown = -1;
    int cutUp = -1;
    int down = from;
    int up = to;
    while (down != up) {
      if (basis.depth[down] > basis.depth[up]) {
        int arc = parentArc[down];
        long room = head[arc] == down ? capacity[arc] - flow[arc] : flow[arc];
        if (room <= roomDown) {
          roomDown = room;
          cutDown = down;
        }
        down = other(arc, down);
      } else {
        int arc = parentArc[up];
        long room = tail[arc] == up ? capacity[arc] - flow[arc] : flow[arc];
        if (room < roomUp) {
          roomUp = room;
          cutUp = up;
        }
        up = other(arc, up);
      }
    }
    long amount = Math.min(capacity[entering], Math.min(roomDown, roomUp));
    if (amount > HARD / 2) {
      return amount;
    }
    if (amount > 0) {
      flow[entering] += forward ? amount : -amount;
      push(from, down, -amount);
      push(to, down, amount);
    }
    if (roomDown == amount) {
      rehang(from, cutDown, entering);
    } else if (capacity[entering] > amount) {
      rehang(to, cutUp, entering);
    }
    return amount;
  }

  private void push(int event, int apex, long amount) {
    for (int at = event; at != apex; ) {
      int arc = basis.parentArc[at];
      basis.flow[arc] += tail[arc] == at ? amount : -amount;
      at = other(arc, at);
    }
  }

  private void rehang(int event, int cut, int entering) {
    int arc = entering;
    for (int at = event; ; at = other(arc, at)) {
      int old = basis.parentArc[at];
      basis.parentArc[at] = arc;
      arc = old;
      if (at == cut) {
        break;
      }
    }
    retime(event);
  }

  /** Times a subtree afresh, so that no error builds up, and notes the arcs that it violates. */
  private void retime(int top) {
    int[] parentArc = basis.parentArc;
    place(top);
    stack[0] = top;
    int size = 1;
    for (int done = 0; done < size; done++) {
      int event = stack[done];
      int[] arcs = incident[event];
      for (int i = degree[event] - 1; i >= 0; i--) {
        int arc = arcs[i];
        int neighbour = other(arc, event);
        if (parentArc[neighbour] == arc) {
          place(neighbour);
          stack[size++] = neighbour;
        } else if (parentArc[event] != arc && violation(arc) > tolerance) {
          suspect(arc);
        }
      }
    }
  }

  private void place(int event) {
    int arc = basis.parentArc[event];
    int parent = other(arc, event);
    basis.depth[event] = basis.depth[parent] + 1;
    basis.time[event] = basis.time[parent] + (head[arc] == event ? length[arc] : -length[arc]);
  }

  private int other(int arc, int event) {
    return tail[arc] ^ head[arc] ^ event;
  }

  private void suspect(int arc) {
    if (!suspected[arc]) {
      suspected[arc] = true;
      suspects[suspectCount++] = arc;
    }
  }

  private void attach(int event, int arc) {
    if (degree[event] == incident[event].length) {
      incident[event] = Arrays.copyOf(incident[event], 2 * degree[event]);
    }
    incident[event][degree[event]++] = arc;
  }

  private void detach(int event, int arc) {
    int[] arcs = incident[event];
    int at = --degree[event];
    while (arcs[at] != arc) {
      at--;
    }
    arcs[at] = arcs[degree[event]];
  }
}
