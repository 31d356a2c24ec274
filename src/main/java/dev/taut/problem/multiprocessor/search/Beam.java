package dev.taut.problem.multiprocessor.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One pass of beam search: place a task's jobs one by one in order of start, and at each depth keep
 * the partial schedules that have wasted least. A reward for large jobs, drawn anew for each pass,
 * stops it from using up the small ones that it needs at the end.
 */
final class Beam {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final double WASTE_STEPS_PER_TICK = 1e4;

  /** In ticks, so that rounding does not rule out a schedule that has no time to spare. */
  private static final double ROUNDING_WASTE = 1e-6;

  private final Task task;
  private final long deadline;
  private final int width;
  private final double[] worthOfFree;
  private final double allowedWaste;

  /** Whether to merge all children with the same jobs and waste, which makes for variety. */
  private final boolean oneProfilePerSet;

  // Indexed like the task's jobs.
  private final int[] sizes;
  private final long[] durations;
  private final double[] worth;
  private final double[] rewards;
  private final long[] hashes;

  private final BestCandidates shortlist;
  private final long[] seen;

  Beam(Task task, Weights weights, long deadline, int width, SplittableRandom random) {
    this.task = task;
    this.deadline = deadline;
    this.width = width;
    worthOfFree = weights.ofFree;
    sizes = Arrays.stream(task.jobs).map(task.workload::size).toArray();
    durations = Arrays.stream(task.jobs).mapToLong(task.workload::duration).toArray();
    worth = Arrays.stream(task.jobs).mapToDouble(job -> weights.ofJob[job]).toArray();
    oneProfilePerSet = random.nextBoolean();
    rewards = new double[sizes.length];
    hashes = new long[sizes.length];
    double strength = Math.exp(random.nextDouble(-7, -1.5));
    double power = random.nextDouble(2);
    double spare = 0;
    for (int i = 0; i < sizes.length; i++) {
      double share = 2.0 * sizes[i] / task.workload.machines();
      rewards[i] = strength * (double) durations[i] * Math.pow(share, power);
      hashes[i] = mix(mix(durations[i]) + sizes[i]);
      spare -= worth[i] * (double) durations[i];
    }
    for (int step = 0; step < task.stepTime.length; step++) {
      long until = step + 1 < task.stepTime.length ? task.stepTime[step + 1] : deadline;
      spare += worthOfFree[task.stepFree[step]] * (double) (until - task.stepTime[step]);
    }
    allowedWaste = spare + ROUNDING_WASTE;
    shortlist = new BestCandidates(width);
    seen = new long[Integer.highestOneBit(width) * 32];
  }

  /** Offers the schedule that it finds within the deadline, if any. */
  void run(Elite elite) {
    Partial[] layer = new Partial[width];
    Partial[] next = new Partial[width];
    Arrays.setAll(layer, slot -> new Partial(task));
    Arrays.setAll(next, slot -> new Partial(task));
    long[][] choices = new long[sizes.length][];
    int count = 1;
    for (int depth = 0; depth < sizes.length; depth++) {
      if (count == 0 || !elite.mayContinue()) {
        return;
      }
      for (int slot = 0; slot < count; slot++) {
        expand(layer[slot], slot);
      }
      count = shortlist.count();
      choices[depth] = new long[count];
      for (int slot = count - 1; slot >= 0; slot--) {
        double score = shortlist.worstScore();
        long choice = shortlist.removeWorst();
        choices[depth][slot] = choice;
        grow(next[slot], layer[(int) (choice >>> Integer.SIZE)], (int) choice, score);
      }
      Partial[] spent = layer;
      layer = next;
      next = spent;
    }
    if (count > 0) {
      elite.offer(replay(choices, shortest(layer, count)));
    }
  }

  /** Shortlists each job that could come next. Jobs are by rising index, so by falling size. */
  private void expand(Partial parent, int slot) {
    int step = parent.steps - 1;
    double idle = 0;
    for (int before = 0; before < step; before++) {
      idle += idleWorth(parent, before);
    }
    long profile = 0;
    int previous = -1;
    for (int word = 0; word < parent.left.length; word++) {
      for (long bits = parent.left[word]; bits != 0; bits &= bits - 1) {
        int index = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        for (; step > 0 && parent.free[step - 1] >= sizes[index]; step--) {
          idle -= idleWorth(parent, step - 1);
          profile += mix(parent.time[step]) * (parent.free[step] - parent.free[step - 1]);
        }
        if (parent.time[step] + durations[index] > deadline) {
          return;
        }
        boolean promising =
            parent.waste + idle - parent.reward - rewards[index] < shortlist.cutoff();
        if (promising && (previous < 0 || hashes[previous] != hashes[index])) {
          long ends = profile + mix(parent.time[step] + durations[index]) * sizes[index];
          consider(parent, slot, index, parent.waste + idle + spoiled(parent, step, index), ends);
        }
        previous = index;
      }
    }
  }

  /** Shortlists a child, unless its like is there already. {@code ends} hashes its running jobs. */
  private void consider(Partial parent, int slot, int index, double waste, long ends) {
    double score = waste - parent.reward - rewards[index];
    if (waste <= allowedWaste && score < shortlist.cutoff()) {
      long key = parent.hash + hashes[index] + mix(Math.round(waste * WASTE_STEPS_PER_TICK));
      if (isNew(oneProfilePerSet ? key : key + ends)) {
        shortlist.add(score, (long) slot << Integer.SIZE | index);
      }
    }
  }

  private double idleWorth(Partial partial, int step) {
    return worthOfFree[partial.free[step]] * (double) (partial.time[step + 1] - partial.time[step]);
  }

  /** The worth that the job takes from the free machines, beyond its own. */
  private double spoiled(Partial parent, int first, int index) {
    long end = parent.time[first] + durations[index];
    double spoiled = -worth[index] * (double) durations[index];
    for (int step = first; step < parent.steps && parent.time[step] < end; step++) {
      long until = step + 1 < parent.steps ? Math.min(end, parent.time[step + 1]) : end;
      int free = parent.free[step];
      spoiled +=
          (worthOfFree[free] - worthOfFree[free - sizes[index]])
              * (double) (until - parent.time[step]);
    }
    return spoiled;
  }

  private boolean isNew(long key) {
    int bucket = (int) (mix(key) & (seen.length - 1));
    boolean fresh = seen[bucket] != key;
    seen[bucket] = key;
    return fresh;
  }

  private void grow(Partial child, Partial parent, int index, double score) {
    child.extend(parent, index, sizes[index], durations[index]);
    child.reward = parent.reward + rewards[index];
    child.waste = score + child.reward;
    child.hash = parent.hash + hashes[index];
  }

  private static int shortest(Partial[] layer, int count) {
    int best = 0;
    for (int slot = 1; slot < count; slot++) {
      if (layer[slot].time[layer[slot].steps - 1] < layer[best].time[layer[best].steps - 1]) {
        best = slot;
      }
    }
    return best;
  }

  private long[] replay(long[][] choices, int lastSlot) {
    int[] order = new int[sizes.length];
    for (int depth = order.length - 1, slot = lastSlot; depth >= 0; depth--) {
      order[depth] = (int) choices[depth][slot];
      slot = (int) (choices[depth][slot] >>> Integer.SIZE);
    }
    long[] starts = task.newStarts();
    Partial[] pair = {new Partial(task), new Partial(task)};
    for (int depth = 0; depth < order.length; depth++) {
      int index = order[depth];
      starts[task.jobs[index]] =
          pair[(depth + 1) % 2].extend(pair[depth % 2], index, sizes[index], durations[index]);
    }
    return starts;
  }

  private static long mix(long value) {
    long mixed = (value + 1) * GOLDEN;
    mixed = (mixed ^ mixed >>> 32) * GOLDEN;
    return mixed ^ mixed >>> 29;
  }
}
