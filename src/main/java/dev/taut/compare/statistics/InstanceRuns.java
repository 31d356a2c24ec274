package dev.taut.compare.statistics;

import dev.taut.api.Status;
import dev.taut.catalog.Problems;
import dev.taut.check.Gap;
import dev.taut.compare.folder.Contender;
import dev.taut.compare.folder.Figures;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.folder.Subject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Every run on one instance, and what they know of it together. */
public final class InstanceRuns {
  private final String name;
  private final List<FinishedRun> runs;
  private final Map<Contender, List<FinishedRun>> byContender;
  private final Optional<FinishedRun> best;
  private final Optional<FinishedRun> strongest;
  private final Optional<Contradiction> contradiction;
  private final Map<Long, Double> fastestBySeed = new HashMap<>();

  InstanceRuns(String name, List<FinishedRun> runs) {
    this.name = name;
    this.runs = List.copyOf(runs);
    byContender = runs.stream().collect(Collectors.groupingBy(run -> run.key().contender()));
    best =
        runs.stream()
            .filter(run -> run.figures().objective().isPresent())
            .min(Comparator.comparingDouble(run -> run.figures().objective().orElseThrow()));
    strongest = runs.stream().max(Comparator.comparingDouble(InstanceRuns::claim));
    contradiction = findContradiction();
    runs.forEach(run -> fastestBySeed.merge(run.key().seed(), timeToProof(run), Math::min));
  }

  /** Returns a name that no other instance of the comparison has. */
  public String name() {
    return name;
  }

  public Subject subject() {
    return runs.get(0).key().subject();
  }

  public List<FinishedRun> runs() {
    return runs;
  }

  public List<FinishedRun> runsOf(Contender contender) {
    return byContender.getOrDefault(contender, List.of());
  }

  /** Returns the best objective of any run. */
  public OptionalDouble bestKnown() {
    return best.map(run -> run.figures().objective()).orElseGet(OptionalDouble::empty);
  }

  /** Returns the best bound of any run, unless the runs contradict each other. */
  public OptionalDouble bestBound() {
    return strongest.stream()
        .mapToDouble(InstanceRuns::claim)
        .filter(bound -> Double.isFinite(bound) && contradiction().isEmpty())
        .findAny();
  }

  /** Returns whether a run proved that there is no schedule, and no run has one. */
  public boolean isInfeasible() {
    return best.isEmpty() && strongest.filter(run -> Double.isInfinite(claim(run))).isPresent();
  }

  /** Returns the strongest claim and the best schedule, where the schedule refutes the claim. */
  public Optional<Contradiction> contradiction() {
    return contradiction;
  }

  /** Returns (objective − best known) / objective, and 1 for a run with no schedule. */
  public double distance(FinishedRun run) {
    return run.figures().objective().stream().map(this::distance).findAny().orElse(1);
  }

  /**
   * Returns the integral, from 0 to the time limit, of the distance of the run's best schedule so
   * far. The distance is 1 before the first schedule, and stays as it is once the run has ended.
   */
  public double primalIntegral(FinishedRun run) {
    double horizon = run.key().contender().timeLimit();
    double integral = 0;
    double since = 0;
    double distance = 1;
    for (Figures.Step step : run.figures().trail()) {
      double until = Math.min(step.seconds(), horizon);
      integral += distance * (until - since);
      since = until;
      distance = distance(step.objective());
    }
    return integral + distance * (horizon - since);
  }

  /** Returns when the run found its best schedule, or its time limit if it found none. */
  public double timeToBest(FinishedRun run) {
    return run.figures().timeToBest().orElseGet(() -> run.key().contender().timeLimit());
  }

  /** Returns whether the run ended with a proof that no other run refutes. */
  public boolean isSolvedBy(FinishedRun run) {
    if (!run.figures().ending().isProof()) {
      return false;
    }
    return run.figures().status() == Status.INFEASIBLE
        ? best.isEmpty()
        : contradiction().isEmpty() || distance(run) == 0;
  }

  /** Returns the seconds to a proof, or positive infinity. */
  double timeToProof(FinishedRun run) {
    return isSolvedBy(run)
        ? Math.max(Distribution.SHORTEST_TIME, run.figures().seconds())
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the time to a proof as a multiple of the shortest with the same seed. */
  double performanceRatio(FinishedRun run) {
    double own = timeToProof(run);
    return Double.isFinite(own) ? own / fastestBySeed.getOrDefault(run.key().seed(), own) : own;
  }

  private Optional<Contradiction> findContradiction() {
    if (best.isEmpty() || strongest.isEmpty()) {
      return Optional.empty();
    }
    double claim = claim(strongest.get());
    String problem = subject().problem();
    Gap rule =
        Problems.names().contains(problem) ? Problems.named(problem).checker().gap() : Gap.TOLERANT;
    return Double.isInfinite(claim) || rule.refutes(bestKnown().orElseThrow(), claim)
        ? Optional.of(new Contradiction(strongest.get(), best.get()))
        : Optional.empty();
  }

  private double distance(double objective) {
    return Gap.between(objective, bestKnown().orElse(objective));
  }

  private static double claim(FinishedRun run) {
    return run.figures().status() == Status.INFEASIBLE
        ? Double.POSITIVE_INFINITY
        : run.figures().bound().orElse(0);
  }
}
