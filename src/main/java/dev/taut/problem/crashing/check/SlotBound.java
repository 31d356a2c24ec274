package dev.taut.problem.crashing.check;

import static dev.taut.check.Outward.addDown;
import static dev.taut.check.Outward.addUp;
import static dev.taut.check.Outward.overDown;
import static dev.taut.check.Outward.overUp;
import static dev.taut.check.Outward.timesDown;
import static dev.taut.check.Outward.timesUp;

import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The certificate with a price for a machine in each slot of time, and on each link outside the
 * {@link Forest}. What remains is solved from the leaves up, with every step rounded down.
 */
public final class SlotBound {
  public static final String KIND = "slots";

  /** Jobs times slots, which limits the time and memory of a recheck. */
  public static final int MOST_CELLS = 16_000_000;

  public static final int MOST_SLOTS = 20_000;

  private final Activities project;
  private final int slots;
  private final Forest forest;
  private final Margins margins;

  /** The ticks in a slot; the slots together reach the deadline. */
  private final double width;

  private final double[] prices;
  private final double[] links;

  /** Reads evidence about a project that is not mirrored. */
  public SlotBound(Activities forwards, Fields evidence) {
    String direction = evidence.text("direction");
    Rejection.unless(
        List.of("forwards", "backwards").contains(direction),
        () -> "time cannot run " + Words.quote(direction));
    project = direction.equals("forwards") ? forwards : forwards.mirror();
    int count = evidence.whole("slots");
    Rejection.unless(
        count >= 0 && count <= Math.min(MOST_SLOTS, MOST_CELLS / project.jobs()),
        () -> count + " slots are out of range");
    double deadline = project.above(project.deadline());
    Rejection.unless(
        project.isWhole()
            ? Math.min(1, deadline) <= count && count <= deadline
            : count > 0 || project.deadline() == 0,
        () -> "the deadline is not cut into " + Words.count(count, "slot"));
    slots = count;
    width = deadline == 0 ? 1 : overUp(deadline, slots);
    prices = Multipliers.ofSlots(slots, evidence, width * project.tick());
    links = Multipliers.ofLinks(project.graph(), evidence, width * project.tick());
    forest = new Forest(project);
    margins = new Margins(project);
  }

  /** Returns a bound on the cost above the fixed one; infinity if some job has no room. */
  double bound() {
    return bound(widest());
  }

  /** Returns the windows that the links, the machines and the deadline leave. */
  public EventWindows widest() {
    int[] first = new int[2 * project.jobs()];
    int[] last = new int[first.length];
    Arrays.fill(last, slots);
    for (int job = 0; job < project.jobs(); job++) {
      first[2 * job] = floor(margins.heads()[job]);
      last[2 * job + 1] = slots - floor(margins.tails()[job]);
    }
    return new EventWindows(first, last);
  }

  /** Narrows the windows by the links and durations, and returns false if one is empty. */
  boolean narrow(EventWindows windows) {
    int[] first = windows.first();
    int[] last = windows.last();
    int[] order = project.graph().order();
    for (int job : order) {
      for (int earlier : project.graph().before(job)) {
        first[2 * job] = Math.max(first[2 * job], first[2 * earlier + 1]);
      }
      first[2 * job + 1] =
          Math.min(slots + 1, Math.max(first[2 * job + 1], first[2 * job] + shortest(job)));
      first[2 * job] = Math.max(first[2 * job], first[2 * job + 1] - longest(job));
    }
    for (int at = order.length - 1; at >= 0; at--) {
      int job = order[at];
      for (int later : project.graph().after(job)) {
        last[2 * job + 1] = Math.min(last[2 * job + 1], last[2 * later]);
      }
      last[2 * job] = Math.max(-1, Math.min(last[2 * job], last[2 * job + 1] - shortest(job)));
      last[2 * job + 1] = Math.min(last[2 * job + 1], last[2 * job] + longest(job));
    }
    return IntStream.range(0, first.length).allMatch(event -> first[event] <= last[event]);
  }

  boolean hasGridOf(SlotBound other) {
    return slots == other.slots && project.isMirrored() == other.project.isMirrored();
  }

  private int shortest(int job) {
    return floor(project.below(project.shortest()[job]));
  }

  private int longest(int job) {
    return (int)
        Math.min(slots + 1, Math.ceil(overUp(project.below(project.longest()[job]), width)));
  }

  /** Returns the same for the schedules whose events fall in these windows. */
  double bound(EventWindows windows) {
    Graph graph = project.graph();

    // The hire of a machine up to each time. However it is rounded, it never falls.
    double[] hire = new double[slots + 1];
    for (int slot = 0; slot < slots; slot++) {
      hire[slot + 1] = hire[slot] + prices[slot];
    }
    double[] paid = new double[project.jobs()];
    double[] earned = new double[project.jobs()];
    for (int link : forest.looseLinks()) {
      paid[graph.from(link)] = addDown(paid[graph.from(link)], links[link]);
      earned[graph.to(link)] = addUp(earned[graph.to(link)], links[link]);
    }
    // For each job and end, the least cost of its children's subtrees.
    Map<Integer, double[]> children = new HashMap<>();
    double[] none = new double[slots + 1];
    SlidingMinimum cheapest = new SlidingMinimum(slots + 1);
    double bound = timesDown(-project.machines(), hire[slots]);
    for (int at = project.jobs() - 1; at >= 0; at--) {
      int job = graph.order()[at];
      double most = project.below(project.longest()[job]);
      int shortest = shortest(job);
      int longest = longest(job);
      int first = windows.first()[2 * job];
      int end = windows.last()[2 * job + 1];
      if (first + shortest > end) {
        return Double.POSITIVE_INFINITY;
      }
      // The job costs price · (most − width · longest), and then perSlot for each slot saved.
      double price = project.prices()[job];
      double perSlot = timesDown(price, width);
      bound = addDown(bound, timesDown(price, addDown(most, -timesUp(width, longest))));
      double endSlope = addDown(paid[job], -perSlot);
      double[] below = Objects.requireNonNullElse(children.remove(job), none);
      double[] siblings = children.computeIfAbsent(forest.parent(job), parent -> none.clone());
      Arrays.fill(siblings, end - shortest + 1, slots + 1, Double.POSITIVE_INFINITY);
      cheapest.clear();
      double best = Double.POSITIVE_INFINITY;
      for (int start = end - shortest; start >= 0; start--) {
        if (start >= first) {
          end = start + shortest;
          cheapest.add(
              -end,
              end < windows.first()[2 * job + 1]
                  ? Double.POSITIVE_INFINITY
                  : addDown(addDown(hire[end], timesDown(endSlope, end)), below[end]));
          double own = addDown(timesDown(perSlot, start + longest), timesDown(-earned[job], start));
          best =
              start > windows.last()[2 * job]
                  ? best
                  : Math.min(
                      best,
                      addDown(cheapest.since(-(start + longest)), addDown(own, -hire[start])));
        }
        siblings[start] = addDown(siblings[start], best);
      }
    }
    return addDown(bound, children.getOrDefault(Forest.ROOT, none)[0]);
  }

  /** Says where the work does not fit, for a bound that no schedule could reach. */
  String congestion() {
    int[] priced = IntStream.range(0, slots).filter(slot -> prices[slot] > 0).toArray();
    int from = priced.length == 0 ? 0 : priced[0];
    int to = priced.length == 0 ? slots : priced[priced.length - 1] + 1;
    return "however the jobs are arranged, their links push more work between "
        + Numbers.brief(width * project.tick() * (project.isMirrored() ? slots - to : from))
        + " and "
        + Numbers.brief(width * project.tick() * (project.isMirrored() ? slots - from : to))
        + " than "
        + Words.count(project.machines(), "machine")
        + " can do. "
        + Postponement.least(project);
  }

  private int floor(double ticks) {
    return (int) Math.min(slots + 1, Math.floor(overDown(ticks, width)));
  }
}
