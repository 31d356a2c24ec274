package dev.taut.solver;

import dev.taut.api.Instance;
import dev.taut.check.CertificateData;
import dev.taut.check.Checker;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The race as a solver of another problem sees it, when that problem is part of the real one. It
 * keeps its own best schedule and bound, and tells the caller of each better one.
 */
public final class InnerRace<I extends Instance> implements Context {
  private final I instance;
  private final Checker<I> checker;
  private final Context race;
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private Consumer<Solution> onSchedule = unused -> {};
  private Consumer<CertificateData> onCertificate = unused -> {};
  private DoubleConsumer onClaim = unused -> {};
  private Runnable catchUp = () -> {};
  private double claimed;
  private long iterationsLeft = Long.MAX_VALUE;
  private double objective = Double.POSITIVE_INFINITY;
  private @Nullable Solution best;
  private @Nullable CertificateData certificate;

  public InnerRace(I instance, Checker<I> checker, Context race) {
    this.instance = instance;
    this.checker = checker;
    this.race = race;
  }

  /** Runs a solver on this thread until it has no more evidence to give. */
  public void bound(Solver<I> solver, Consumer<CertificateData> better) {
    onCertificate = better;
    solver.solve(instance, this);
  }

  /** Runs a search on this thread for at most so many iterations. */
  public void search(Solver<I> solver, long iterations, Consumer<Solution> better) {
    onSchedule = better;
    iterationsLeft = iterations;
    solver.solve(instance, this);
  }

  /**
   * Runs an exact solver on this thread, where the other problem is all of the real one.
   *
   * @param catchUp tells this race of the real one's schedule and bound, before each iteration
   */
  public void settle(
      Solver<I> solver, Runnable catchUp, Consumer<Solution> better, DoubleConsumer higher) {
    this.catchUp = catchUp;
    onSchedule = better;
    onClaim = higher;
    solver.solve(instance, this);
  }

  @Override
  public boolean proceed() {
    return iterationsLeft > 0
        && bestBound() < Double.POSITIVE_INFINITY
        && !checker.gap().isClosed(objective, bestBound())
        && race.proceed();
  }

  @Override
  public boolean nextIteration() {
    iterationsLeft--;
    catchUp.run();
    return proceed() && race.nextIteration();
  }

  @Override
  public int worker() {
    return 0;
  }

  @Override
  public int workers() {
    return 1;
  }

  @Override
  public long seed() {
    return race.seed();
  }

  @Override
  public double secondsLeft() {
    return race.secondsLeft();
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE;
  }

  @Override
  public boolean offer(Solution solution) {
    double value = checker.check(instance, solution);
    boolean better = value < objective;
    if (better) {
      objective = value;
      best = solution;
      onSchedule.accept(solution);
    }
    return better;
  }

  @Override
  public double bestObjective() {
    return objective;
  }

  @Override
  public Optional<Solution> bestSolution() {
    return Optional.ofNullable(best);
  }

  @Override
  public double bestBound() {
    return Math.max(claimed, certificate == null ? 0 : certificate.bound());
  }

  @Override
  public Optional<CertificateData> certificate() {
    return Optional.ofNullable(certificate);
  }

  @Override
  public void certify(String kind, Node.Obj evidence) {
    double bound = checker.recheck(instance, kind, Fields.of(evidence)).bound();
    if (bound > bestBound()) {
      certificate = new CertificateData(kind, bound, evidence);
      onCertificate.accept(certificate);
    }
  }

  @Override
  public void claimBound(double bound) {
    if (bound > claimed) {
      claimed = bound;
      onClaim.accept(bound);
    }
  }

  @Override
  public void claimInfeasible(String reason) {}

  @Override
  public void remark(String remark) {}

  @Override
  public void warn(String warning) {}

  @Override
  public <T> T shared(Class<T> type, Supplier<T> first) {
    return Context.sharedIn(shared, type, first);
  }
}
