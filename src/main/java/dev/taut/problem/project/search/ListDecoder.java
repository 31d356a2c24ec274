package dev.taut.problem.project.search;

import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Times activity lists and scores them. Each thread needs its own. */
final class ListDecoder {
  /** How many more passes a list gets to mend its rules, unless the caller says. */
  private static final int REPAIRS = 8;

  final ListSorter sorter;

  /** What a walk pays for each tick of breach, in the objective's units. */
  final double priceOfBreach;

  private final SearchSpace space;
  private final Network network;
  private final SerialScheme scheme;
  private final long[] limits;
  private final ActivityList trial;

  /** About what a tick costs, to weigh an overspent budget against a missed date. */
  private final double typicalPrice;

  ListDecoder(SearchSpace space) {
    this.space = space;
    network = space.network;
    sorter = new ListSorter(space);
    scheme = new SerialScheme(space);
    limits = new long[space.count];
    trial = new ActivityList(space.count);
    typicalPrice =
        1
            + IntStream.range(0, space.count)
                .mapToDouble(job -> network.costs.most[job] / (1.0 + network.mostDuration(job)))
                .average()
                .orElse(0);
    priceOfBreach =
        network.minimisesCost
            ? 4
                * (typicalPrice
                    + (double) network.costs.perTick
                    + Arrays.stream(network.costs.perLate).max().orElse(0))
            : 2;
  }

  void forward(ActivityList list) {
    forward(list, REPAIRS);
  }

  /**
   * Starts the jobs as early as possible. Where a rule fails because a job came too soon, as with a
   * greatest lag, that job is held back and the list is decoded again.
   */
  void forward(ActivityList list, int repairs) {
    System.arraycopy(space.release, 0, limits, 0, limits.length);
    int left = repairs;
    do {
      scheme.forward(list, limits);
      score(list);
    } while (list.breach > 0 && left-- > 0 && holdBack(list));
  }

  /** Decodes from the end of the list, against a makespan that the list has had. */
  void backward(ActivityList list) {
    long last = Math.min(list.makespan, network.horizon.ticks());
    for (int job = 0; job < limits.length; job++) {
      limits[job] = Math.max(0, Math.min(last, space.due[job]));
      if (network.costs.perLate[job] > 0) {
        limits[job] = Math.min(limits[job], Math.max(list.end(job), network.target[job]));
      }
    }
    scheme.backward(list, limits, last);
    long spare = Long.MAX_VALUE;
    for (int job = 0; job < limits.length; job++) {
      spare = Math.min(spare, list.start(job) - space.release[job]);
    }
    for (int event = 0; event < list.time.length; event++) {
      list.time[event] -= spare;
    }
    score(list);
  }

  /** Packs a timed list to the right, or to the left, in the order of its times. */
  void pack(ActivityList list, boolean right) {
    sorter.byTime(list, right);
    if (right) {
      backward(list);
    } else {
      forward(list);
    }
  }

  /** Justifies a timed list: packs it right and left for as long as that helps. */
  void justify(ActivityList list, int rounds) {
    for (int round = 0; round < rounds; round++) {
      trial.copy(list);
      pack(trial, true);
      pack(trial, false);
      boolean gained = trial.isBetterThan(list);
      if (!list.isBetterThan(trial)) {
        list.copy(trial);
      }
      if (!gained) {
        break;
      }
    }
    sorter.byTime(list, false);
  }

  /** Makes the list that of a schedule. */
  void read(Placement placement, ActivityList list) {
    System.arraycopy(space.precedences.order, 0, list.order, 0, space.count);
    for (int job = 0; job < space.count; job++) {
      list.mode[job] = placement.mode()[job];
      list.length[job] = placement.end()[job] - placement.start()[job];
      list.startAt(job, placement.start()[job]);
    }
    sorter.byTime(list, false);
    score(list);
  }

  /** Scores times that keep the releases, the precedences and the capacities. */
  void score(ActivityList list) {
    long makespan = 0;
    double breach = 0;
    for (int job = 0; job < space.count; job++) {
      makespan = Math.max(makespan, list.end(job));
      if (list.end(job) > space.due[job]) {
        breach += (double) (list.end(job) - space.due[job]);
      }
    }
    list.makespan = makespan;
    for (int rule = 0; rule < space.rules.count(); rule++) {
      breach += space.rules.breach(rule, list);
    }
    double spent = network.minimisesCost || network.costs.budget < Network.NEVER ? spent(list) : 0;
    list.breach = breach + Math.max(0, spent - (double) network.costs.budget) / typicalPrice;
    list.objective =
        network.minimisesCost
            ? spent + (double) network.costs.perTick * (double) makespan
            : (double) makespan;
  }

  private double spent(ActivityList list) {
    double spent = 0;
    for (int job = 0; job < space.count; job++) {
      long late = Math.max(0, list.end(job) - network.target[job]);
      spent +=
          (double) list.price(network, job) + (double) network.costs.perLate[job] * (double) late;
    }
    return spent;
  }

  /** Delays, for each broken rule, the job that mends it soonest. Returns whether there was one. */
  private boolean holdBack(ActivityList list) {
    RuleSums rules = space.rules;
    boolean held = false;
    for (int rule = 0; rule < rules.count(); rule++) {
      if (rules.breach(rule, list) > 0) {
        int chosen = -1;
        long least = Long.MAX_VALUE;
        for (int job : rules.jobs[rule]) {
          long shift = rules.shift(rule, list, job, 1);
          if (shift > 0 && shift < least) {
            least = shift;
            chosen = job;
          }
        }
        if (chosen >= 0) {
          limits[chosen] = Math.max(limits[chosen], list.start(chosen) + least);
          held = true;
        }
      }
    }
    return held;
  }
}
