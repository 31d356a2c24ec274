package dev.taut.testing;

import dev.taut.api.Instance;
import dev.taut.check.CertificateData;
import dev.taut.check.Conclusion;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import dev.taut.solver.Context;
import dev.taut.solver.Parameters;
import dev.taut.solver.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs one solver on the calling thread, with no race. A wrong schedule or certificate throws. */
public final class DirectContext<I extends Instance> implements Context {
  private final Posed<I> posed;
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private long iterationsLeft = Long.MAX_VALUE;
  private long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(120);
  private long seed = 1;
  private Parameters parameters = Parameters.NONE;
  private Solution schedule;
  private CertificateData proof;
  private String reason;
  private volatile double objective = Double.POSITIVE_INFINITY;
  private volatile double bound;

  private boolean proving;

  public DirectContext(Problem<I> problem, I instance) {
    posed = new Posed<>(problem, instance);
  }

  public DirectContext<I> iterations(long iterations) {
    iterationsLeft = iterations;
    return this;
  }

  public DirectContext<I> seconds(double seconds) {
    deadline = System.nanoTime() + (long) (seconds * 1e9);
    return this;
  }

  public DirectContext<I> seeded(long value) {
    seed = value;
    return this;
  }

  public DirectContext<I> with(Parameters values) {
    parameters = values;
    return this;
  }

  /** Runs the solver, which sees what earlier ones found here. */
  public DirectContext<I> run(Solver<I> solver) {
    solver.solve(posed.instance(), this);
    return this;
  }

  public DirectContext<I> run(String solver) {
    return run(
        posed.problem().solvers().stream()
            .filter(each -> each.name().equals(solver))
            .findFirst()
            .orElseThrow());
  }

  /** Returns whether the gap is closed or infeasibility is claimed. */
  public boolean isProved() {
    return bound == Double.POSITIVE_INFINITY || posed.gap().isClosed(objective, bound);
  }

  public Optional<String> infeasibleBecause() {
    return Optional.ofNullable(reason);
  }

  public List<String> remarks() {
    return remarks;
  }

  @Override
  public boolean proceed() {
    return (proving || !isProved()) && secondsLeft() > 0;
  }

  @Override
  public boolean nextIteration() {
    return iterationsLeft-- > 0 && proceed();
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
    return seed;
  }

  @Override
  public double secondsLeft() {
    return (deadline - System.nanoTime()) / 1e9;
  }

  @Override
  public boolean countsIterations() {
    return iterationsLeft < Long.MAX_VALUE / 2;
  }

  /** Asks for a whole proof, so that only a certificate counts as a bound. */
  public DirectContext<I> proving() {
    proving = true;
    return this;
  }

  @Override
  public boolean wantsProof() {
    return proving;
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public synchronized boolean offer(Solution offered) {
    double value = posed.check(offered);
    boolean better = value < objective;
    if (better) {
      objective = value;
      schedule = offered;
    }
    return better;
  }

  @Override
  public double bestObjective() {
    return objective;
  }

  @Override
  public synchronized Optional<Solution> bestSolution() {
    return Optional.ofNullable(schedule);
  }

  @Override
  public double bestBound() {
    if (proving) {
      return certificate().map(CertificateData::bound).orElse(0.0);
    }
    return bound;
  }

  @Override
  public synchronized Optional<CertificateData> certificate() {
    return Optional.ofNullable(proof);
  }

  @Override
  public synchronized void certify(String kind, Node.Obj evidence) {
    // Through text, as verify will get it.
    Conclusion proven =
        posed.proves(kind, (Node.Obj) JsonReader.parse("evidence", JsonWriter.line(evidence)));
    if (proof == null || proven.bound() > proof.bound()) {
      proof = new CertificateData(kind, proven.bound(), evidence);
    }
    if (proven.isInfeasible()) {
      reason = proven.reason();
    }
    claimBound(proven.bound());
  }

  @Override
  public synchronized void claimBound(double claimed) {
    bound = Math.max(bound, claimed);
  }

  @Override
  public synchronized void claimInfeasible(String why) {
    reason = why;
    claimBound(Double.POSITIVE_INFINITY);
  }

  @Override
  public synchronized void remark(String remark) {
    remarks.add(remark);
  }

  @Override
  public void warn(String warning) {
    remark(warning);
  }

  @Override
  public synchronized <T> T shared(Class<T> type, Supplier<T> first) {
    if (!shared.containsKey(type)) {
      shared.put(type, first.get());
    }
    return type.cast(shared.get(type));
  }
}
