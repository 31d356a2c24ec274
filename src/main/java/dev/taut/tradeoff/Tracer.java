package dev.taut.tradeoff;

import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.check.Gap;
import dev.taut.problem.Axis;
import dev.taut.tradeoff.Trials.Trial;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shares the time out among the points of a curve and the search for its tight end. */
final class Tracer {
  private static final double SHORTEST_SHARE = 0.3;
  private static final double FIRST_PASS_SHARE = 0.4;
  private static final double LEAST_SECONDS = 0.05;

  private final Trials trials;
  private final Axis.Range range;
  private final AxisSteps grid;
  private final OptionalInt wanted;
  private final Findings findings;
  private final @Nullable ShortestSearch search;
  private final Set<Double> exhausted = new HashSet<>();
  private final Set<Double> visited = new HashSet<>();
  private double leastSeconds = LEAST_SECONDS;

  Tracer(Trials trials, Axis.Range range, boolean canBeTooTight, Gap gap, OptionalInt wanted) {
    this.trials = trials;
    this.range = range;
    this.wanted = wanted;
    grid = new AxisSteps(range.step());
    findings = new Findings(gap);
    search = canBeTooTight ? new ShortestSearch(trials, findings, grid, range.lowest()) : null;
  }

  Curve trace(String axis, String objectiveName) {
    // The first schedule serves every point above it, and shows how short a solve can be.
    double first = search == null ? range.lowest() : range.highest();
    Result result = trials.solve(new Trial(first, trials.secondsLeft(), Optional.empty(), 0, true));
    findings.add(first, result);
    leastSeconds = Math.max(leastSeconds, 1.5 * result.seconds());
    if (result.schedule().isPresent()) {
      improve();
    }
    return new Curve(
        axis,
        objectiveName,
        values().stream().map(findings::point).toList(),
        Optional.ofNullable(search).map(ShortestSearch::shortest),
        findings.warnings());
  }

  private void improve() {
    searchShortest(SHORTEST_SHARE);
    // A quick pass settles the easy points, and leaves the hard ones longer unbroken solves.
    solveOpenPoints(FIRST_PASS_SHARE);
    while (trials.secondsLeft() > 0) {
      boolean pointsOpen = values().stream().anyMatch(this::isOpen);
      if (!pointsOpen
          && search != null
          && search.isUnfinished()
          && trials.secondsLeft() > 2 * leastSeconds) {
        searchShortest(1 - SHORTEST_SHARE);
      } else if (pointsOpen) {
        solveOpenPoints(1);
      } else {
        return;
      }
    }
  }

  private void searchShortest(double share) {
    if (search != null) {
      search.run(share, leastSeconds);
    }
  }

  private void solveOpenPoints(double share) {
    List<Double> order = coarseToFine(values());
    for (int at = 0; at < order.size() && trials.secondsLeft() > 0; at++) {
      double value = order.get(at);
      if (isOpen(value)) {
        long open = order.subList(at, order.size()).stream().filter(this::isOpen).count();
        solve(value, Math.max(leastSeconds, share * trials.secondsLeft() / (double) open));
      }
    }
  }

  private void solve(double value, double seconds) {
    OptionalDouble inherited = findings.point(value).objective();
    Result result =
        trials.solve(
            new Trial(value, seconds, findings.schedule(value), findings.bound(value), false));
    findings.add(value, result);
    boolean firstVisit = visited.add(value);
    if (result.stoppedBy() != StoppedBy.TIME) {
      exhausted.add(value);
    } else if (firstVisit && findings.point(value).objective().equals(inherited)) {
      // The instance is so large that this was too short to get going: fewer, longer solves do
      // more.
      leastSeconds = Math.max(leastSeconds, 1.5 * seconds);
    }
  }

  private boolean isOpen(double value) {
    return !exhausted.contains(value) && findings.point(value).status() != Status.OPTIMAL;
  }

  private List<Double> values() {
    double low = search == null ? range.lowest() : findings.lowestMet().orElse(range.lowest());
    return grid.spread(low, range.highest(), wanted);
  }

  /** Returns the ends, the middle, the quarters and so on: any beginning of it is a fair curve. */
  private static List<Double> coarseToFine(List<Double> values) {
    Set<Double> order = new LinkedHashSet<>();
    for (int parts = 1; order.size() < values.size(); parts *= 2) {
      for (int part = 0; part <= parts; part++) {
        order.add(values.get((values.size() - 1) * part / parts));
      }
    }
    return List.copyOf(order);
  }
}
