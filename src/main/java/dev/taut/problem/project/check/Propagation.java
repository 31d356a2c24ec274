package dev.taut.problem.project.check;

import dev.taut.check.Rejection;
import dev.taut.problem.project.check.Constraints.Shifted;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Narrows the bounds of {@link Constraints} by three plain rules, and can take that back. The
 * search has a tuned version of its own; this one only has to be right.
 */
final class Propagation {
  private static final int MOST_CHANGES = 4_000_000;

  private final long[] low;
  private final List<List<Integer>> readers = new ArrayList<>();
  private final List<Runnable> rules = new ArrayList<>();
  private final int firstCapacity;
  private final BitSet waiting = new BitSet();
  private final Deque<Long> undo = new ArrayDeque<>();
  private boolean failed;
  private long work;

  Propagation(Constraints model) {
    low = model.lows();
    IntStream.range(0, low.length / 2).forEach(unused -> readers.add(new ArrayList<>()));
    model.nogoods.forEach(
        nogood -> add(() -> nogood(nogood), Arrays.stream(nogood).mapToInt(Atoms::variable)));
    for (Constraints.Limit limit : model.limits) {
      add(
          () -> limit(limit),
          IntStream.concat(
              IntStream.of(limit.variables()), IntStream.of(Atoms.variable(limit.condition()))));
    }
    firstCapacity = rules.size();
    for (Constraints.Capacity each : model.capacities) {
      add(
          () -> capacity(each),
          Stream.of(each.start(), each.end(), each.use())
              .flatMap(Stream::of)
              .mapToInt(Shifted::variable));
    }
  }

  int variables() {
    return low.length;
  }

  /** Returns how many terms the rules have read so far. */
  long work() {
    return work;
  }

  /**
   * Assumes the atoms, and returns whether the rules and the given nogoods then fail.
   *
   * @throws Rejection if the work so far passes the limit
   */
  boolean refutes(long[] atoms, List<long[]> nogoods, long mostWork) {
    Arrays.stream(atoms).forEach(this::assume);
    int next = 0;
    for (int changes = -1; !failed && (changes != undo.size() || !waiting.isEmpty()); ) {
      changes = undo.size();
      nogoods.forEach(this::nogood);
      // The dearer rules of the capacities wait until the others have nothing left to say.
      while (!failed
          && (next = waiting.nextSetBit(next)) >= 0
          && (next < firstCapacity || changes == undo.size())) {
        waiting.clear(next);
        rules.get(next++).run();
      }
      next = 0;
      Rejection.unless(
          work <= mostWork && undo.size() <= MOST_CHANGES, () -> "it takes too long to follow");
    }
    return failed;
  }

  /** Keeps all that has been concluded. */
  void keep() {
    undo.clear();
  }

  /** Goes back to what was last kept. */
  void takeBack() {
    while (!undo.isEmpty()) {
      long old = undo.pop();
      low[Atoms.variable(old)] = Atoms.value(old);
    }
    waiting.clear();
    failed = false;
  }

  private void add(Runnable rule, IntStream variables) {
    variables
        .map(variable -> variable / 2)
        .distinct()
        .forEach(pair -> readers.get(pair).add(rules.size()));
    waiting.set(rules.size());
    rules.add(rule);
  }

  private boolean holds(long atom) {
    return low[Atoms.variable(atom)] >= Atoms.value(atom);
  }

  private void assume(long atom) {
    int variable = Atoms.variable(atom);
    if (holds(Atoms.not(atom))) {
      failed = true;
    } else if (!holds(atom)) {
      undo.push(Atoms.atLeast(variable, low[variable]));
      low[variable] = Atoms.value(atom);
      readers.get(variable / 2).forEach(waiting::set);
    }
  }

  /** If all atoms but one hold, that one is false. */
  private void nogood(long[] atoms) {
    work += atoms.length + 1;
    long open = Atoms.TRUE;
    for (long atom : atoms) {
      if (!holds(atom)) {
        if (open != Atoms.TRUE) {
          return;
        }
        open = atom;
      }
    }
    assume(Atoms.not(open));
  }

  /** No term can rise by more than the room that the least values leave. */
  private void limit(Constraints.Limit limit) {
    int[] variables = limit.variables();
    work += variables.length + 1;
    long room = limit.limit();
    for (int at = 0; at < variables.length; at++) {
      room -= limit.factors()[at] * low[variables[at]];
    }
    if (room < 0) {
      assume(Atoms.not(limit.condition()));
    }
    for (int at = 0; room >= 0 && holds(limit.condition()) && at < variables.length; at++) {
      long most = low[variables[at]] + room / limit.factors()[at];
      assume(Atoms.atMost(variables[at], Math.min(most, Atoms.MOST_VALUE)));
    }
  }

  /**
   * A task surely runs from its latest start to its earliest end. At a tick where those that surely
   * run leave too little for a task, it starts later, has ended, or uses less.
   */
  private void capacity(Constraints.Capacity resource) {
    int tasks = resource.start().length;
    long[] from = new long[tasks];
    long[] to = new long[tasks];
    long[] use = new long[tasks];
    NavigableMap<Long, Long> changes = new TreeMap<>();
    for (int task = 0; task < tasks; task++) {
      from[task] = most(resource.start()[task]);
      to[task] = least(resource.end()[task]);
      use[task] = least(resource.use()[task]);
      if (from[task] < to[task]) {
        changes.merge(from[task], use[task], Long::sum);
        changes.merge(to[task], -use[task], Long::sum);
      }
    }
    work += (changes.size() + 1L) * tasks;
    long free = resource.capacity();
    long first = 0;
    for (Map.Entry<Long, Long> change : changes.entrySet()) {
      long last = change.getKey() - 1;
      for (int task = 0; first <= last && task < tasks; task++) {
        if (from[task] <= first && first < to[task]) {
          assume(resource.use()[task].atMost(Math.max(-1, free + use[task])));
        } else if (use[task] > free) {
          avoid(resource.start()[task], resource.end()[task], first, last);
        }
      }
      free -= change.getValue();
      first = last + 1;
    }
  }

  /** The task runs at none of these ticks. */
  private void avoid(Shifted start, Shifted end, long first, long last) {
    if (least(end) > first) {
      assume(start.atLeast(Math.min(last + 1, least(end))));
    }
    if (most(start) <= last) {
      assume(end.atMost(Math.max(first, most(start))));
    }
  }

  private long least(Shifted term) {
    return low[term.variable()] + term.offset();
  }

  private long most(Shifted term) {
    return -low[term.variable() ^ 1] + term.offset();
  }
}
