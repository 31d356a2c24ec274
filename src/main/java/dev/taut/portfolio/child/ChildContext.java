package dev.taut.portfolio.child;

import dev.taut.check.CertificateData;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.io.result.CertificateDocument;
import dev.taut.io.result.ScheduleDocument;
import dev.taut.problem.Posed;
import dev.taut.solver.Context;
import dev.taut.solver.Parameters;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The race as an engine in a child process sees it. */
final class ChildContext implements Context {
  private final Posed<?> posed;
  private final ChildTask task;
  private final Writer out;
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private Optional<Solution> schedule;
  private double ownObjective = Double.POSITIVE_INFINITY;
  private double ownBound = Double.NEGATIVE_INFINITY;
  private volatile double objective;
  private volatile double bound;
  private volatile boolean stopped;

  ChildContext(Posed<?> posed, ChildTask task, Writer out) {
    this.posed = posed;
    this.task = task;
    this.out = out;
    schedule = task.hint();
    objective = schedule.map(posed::check).orElse(Double.POSITIVE_INFINITY);
    bound = task.bound();
  }

  void stop() {
    stopped = true;
  }

  synchronized void send(Message message) {
    try {
      message.writeTo(out);
    } catch (IOException parentIsGone) {
      stop();
    }
  }

  @Override
  public boolean proceed() {
    return !stopped;
  }

  @Override
  public boolean nextIteration() {
    return proceed();
  }

  @Override
  public int worker() {
    return 0;
  }

  @Override
  public int workers() {
    return task.threads();
  }

  @Override
  public long seed() {
    return task.seed();
  }

  @Override
  public double secondsLeft() {
    return (task.deadlineMillis() - System.currentTimeMillis()) / 1000.0;
  }

  @Override
  public Parameters parameters() {
    return task.parameters();
  }

  @Override
  public synchronized boolean offer(Solution offered) {
    double value = posed.check(offered);
    if (value < ownObjective) {
      ownObjective = value;
      ObjBuilder body = Node.object();
      ScheduleDocument.write(offered, true, body);
      send(new Message(Message.Type.SCHEDULE, body.build()));
    }
    boolean best = value < objective;
    if (best) {
      objective = value;
      schedule = Optional.of(offered);
    }
    return best;
  }

  @Override
  public double bestObjective() {
    return objective;
  }

  @Override
  public synchronized Optional<Solution> bestSolution() {
    return schedule;
  }

  @Override
  public double bestBound() {
    return bound;
  }

  @Override
  public Optional<CertificateData> certificate() {
    return task.proof();
  }

  @Override
  public void certify(String kind, Node.Obj evidence) {
    send(
        new Message(
            Message.Type.CERTIFICATE,
            CertificateDocument.write(new CertificateData(kind, 0, evidence))));
  }

  @Override
  public synchronized void claimBound(double claimed) {
    if (claimed == Double.POSITIVE_INFINITY) {
      claimInfeasible("");
    } else if (claimed > ownBound) {
      ownBound = claimed;
      bound = Math.max(bound, claimed);
      send(new Message(Message.Type.BOUND, Node.of(claimed)));
    }
  }

  @Override
  public void claimInfeasible(String reason) {
    send(Message.of(Message.Type.INFEASIBLE, reason));
  }

  @Override
  public void remark(String remark) {
    send(Message.of(Message.Type.REMARK, remark));
  }

  @Override
  public void warn(String warning) {
    send(Message.of(Message.Type.WARNING, warning));
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<T> first) {
    return Context.sharedIn(shared, type, first);
  }
}
