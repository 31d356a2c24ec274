package dev.taut.problem.project.check;

import dev.taut.api.InvalidInputException;
import dev.taut.check.Conclusion;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.CrashingChecker;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.MultiprocessorChecker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A project as one of the papers' problems, in ticks and cost units, with some constraints left
 * out. That problem's certificates then bound the project.
 */
public final class Relaxations {
  /** The kinds of certificate, each of which holds one of that problem's. */
  public static final String SIZED = "multiprocessor";

  public static final String CRASHING = "crashing";

  /** In place of a resource: all are left out. */
  public static final int NO_RESOURCE = -1;

  private Relaxations() {}

  /**
   * Returns the jobs that hold a resource, each with its least use and duration and nothing else.
   *
   * @throws InvalidInputException if that problem cannot hold them
   */
  public static MultiprocessorInstance sized(Network network, int resource) {
    MultiprocessorInstance.Builder sized =
        MultiprocessorInstance.builder(capped(network.loads.capacity[resource]));
    users(network, resource)
        .forEach(
            job ->
                sized.job(
                    id(job),
                    capped(network.loads.leastUse(job, resource)),
                    (double) network.leastDuration(job)));
    return sized.build();
  }

  /**
   * Returns the cost of shortening alone, for the horizon as the deadline. With a resource it keeps
   * the jobs that hold some, each on one machine, and the links among them. With none, further jobs
   * stand for the lags, the dates, lateness and the cost of time.
   *
   * @throws InvalidInputException if that problem cannot hold it
   */
  public static CrashingInstance crashing(Events events, int resource) {
    Network network = events.network;
    long horizon = network.horizon.ticks();
    boolean free = resource == NO_RESOURCE;
    CrashingInstance.Builder crashing = CrashingInstance.builder((double) horizon);
    BitSet kept = new BitSet();
    (free ? IntStream.range(0, network.count) : users(network, resource)).forEach(kept::set);
    if (!free) {
      long least =
          kept.stream().mapToLong(job -> network.loads.leastUse(job, resource)).min().orElse(1);
      crashing.machines(capped(network.loads.capacity[resource] / least));
    }
    long[] latest = events.latest(horizon);
    for (int job : kept.stream().toArray()) {
      Set<String> after = new LinkedHashSet<>();
      for (Network.Arc arc : network.before[job]) {
        long lag =
            arc.lag()
                - (arc.fromEnd() ? 0 : network.mostDuration(arc.from()))
                - (arc.toEnd() ? network.mostDuration(job) : 0);
        if (lag >= 0 && kept.get(arc.from())) {
          String wait = "lag " + job + " " + after.size();
          after.add(
              free && lag > 0 ? add(crashing, wait, lag, lag, 0, id(arc.from())) : id(arc.from()));
        }
      }
      if (free) {
        long head = events.earliest[Events.start(job)];
        after.add(add(crashing, "head " + job, head, head, 0));
        long tail = Math.max(0, horizon - latest[Events.end(job)]);
        long spare = Math.max(tail, horizon - network.target[job]);
        add(crashing, "tail " + job, tail, spare, network.costs.perLate[job], id(job));
      }
      add(
          crashing,
          id(job),
          network.leastDuration(job),
          network.mostDuration(job),
          network.costs.perCut[job],
          after.toArray(new String[0]));
    }
    if (free) {
      add(
          crashing,
          "end",
          0,
          horizon,
          network.costs.perTick,
          kept.stream().mapToObj(Relaxations::id).toArray(String[]::new));
    }
    return crashing.build();
  }

  static Conclusion recheck(Events events, String kind, Fields evidence) {
    Network network = events.network;
    int resource =
        kind.equals(CRASHING) && evidence.node("resource").isEmpty()
            ? NO_RESOURCE
            : Bottleneck.resource(network, evidence);
    String inner = evidence.text("of");
    Fields inside = Fields.of(evidence.required("evidence").orElse(Node.Word.NULL)).allowOthers();
    try {
      if (kind.equals(SIZED)) {
        double ticks =
            inside
                .build(
                    () ->
                        new MultiprocessorChecker()
                            .recheck(sized(network, resource), inner, inside))
                .bound();
        return events.from((long) Math.ceil(ticks));
      }
      Rejection.unless(
          network.minimisesCost, () -> "a bound on costs says nothing of the makespan");
      Conclusion relaxed =
          inside.build(
              () -> new CrashingChecker().recheck(crashing(events, resource), inner, inside));
      Conclusion beyond = events.from(network.horizon.ticks() + 1);
      if (relaxed.isInfeasible()) {
        return beyond;
      }
      long units =
          (long) Math.ceil(relaxed.bound())
              + Arrays.stream(network.costs.fixed)
                  .mapToLong(modes -> Arrays.stream(modes).min().orElseThrow())
                  .sum()
              + (resource == NO_RESOURCE
                  ? 0
                  : network.costs.perTick
                      * Math.min(network.horizon.ticks(), events.earliest[events.makespan]));
      return Conclusion.atLeast(Math.min(beyond.bound(), network.objective(units)));
    } catch (InvalidInputException unfit) {
      throw new Rejection("the project has no such relaxation: " + unfit.getMessage());
    }
  }

  private static IntStream users(Network network, int resource) {
    return IntStream.range(0, network.count)
        .filter(job -> network.loads.leastUse(job, resource) > 0);
  }

  private static String add(
      CrashingInstance.Builder crashing,
      String id,
      long shortest,
      long longest,
      long price,
      String... after) {
    crashing.job(
        CrashingInstance.Job.of(id, (double) shortest, (double) longest)
            .withUnitCost((double) price)
            .following(after));
    return id;
  }

  private static String id(int job) {
    return Integer.toString(job);
  }

  /** Both problems refuse so many machines. */
  private static int capped(long count) {
    return (int) Math.min(Integer.MAX_VALUE, count);
  }
}
