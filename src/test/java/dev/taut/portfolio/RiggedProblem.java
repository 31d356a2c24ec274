package dev.taut.portfolio;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.table.TableLayout;
import dev.taut.engine.milp.Formulation;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Generator;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Problem;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Two jobs on one machine, whose optimum is 5, with solvers that misbehave. It is public, and needs
 * no library, so that a child process can load it.
 */
public final class RiggedProblem implements Problem<MultiprocessorInstance> {
  static final MultiprocessorInstance INSTANCE =
      MultiprocessorInstance.builder(1).job("a", 1, 2).job("b", 1, 3).build();

  /** A certificate that proves 6, as if shorter schedules passed only by the checker's leeway. */
  static final String ABOVE_THE_OPTIMUM = "six";

  static final Semaphore RELEASE_THE_DEAF = new Semaphore(0);
  private static final MultiprocessorProblem REAL = new MultiprocessorProblem();

  private record Rigged(String name, Solver.Kind kind, boolean parallel, Consumer<Context> act)
      implements Solver<MultiprocessorInstance> {
    @Override
    public String description() {
      return name;
    }

    @Override
    public void solve(MultiprocessorInstance instance, Context context) {
      act.accept(context);
    }
  }

  static Schedule endingAt(double makespan) {
    return Schedule.of(List.of(Run.of("a", 1, 0, 2), Run.of("b", 1, makespan - 3, makespan)));
  }

  @Override
  public Solver<MultiprocessorInstance> bound() {
    return own(
        "bound",
        context -> {
          context.claimBound(3);
          context.offer(endingAt(20));
        });
  }

  @Override
  public List<Solver<MultiprocessorInstance>> solvers() {
    return List.of(
        own("first", context -> context.offer(endingAt(9))),
        own(
            "late",
            context -> {
              idleUntil(context, () -> context.bestBound() > 5);
              context.offer(endingAt(5));
            }),
        own(
            "prover",
            context -> {
              context.offer(endingAt(5));
              context.claimBound(5);
            }),
        own(
            "lastMinute",
            context -> {
              context.offer(endingAt(9));
              idleUntil(context, () -> false);
              context.offer(endingAt(5));
            }),
        own(
            "hasty",
            context -> {
              idleUntil(context, () -> context.bestObjective() == 9);
              context.claimBound(9);
            }),
        engine("narrow", RiggedProblem::tellThreads),
        new Rigged("wide", Solver.Kind.ENGINE, true, RiggedProblem::tellThreads),
        own(
            "deaf",
            context -> {
              context.offer(endingAt(9));
              RELEASE_THE_DEAF.acquireUninterruptibly();
              context.offer(endingAt(5));
            }),
        own("idler", context -> idleUntil(context, () -> false)),
        own(
            "counter",
            context -> {
              for (int makespan = 100; context.nextIteration(); makespan--) {
                context.offer(endingAt(makespan));
              }
            }),
        own(
            "thrower",
            context -> {
              throw new IllegalStateException("on purpose");
            }),
        own("overlapper", context -> context.offer(endingAt(4))),
        own(
            "certifier",
            context -> {
              context.certify(ABOVE_THE_OPTIMUM, Node.object().build());
              context.offer(endingAt(5));
              context.offer(endingAt(7));
            }),
        own("forger", context -> context.certify("trust-me", Node.object().build())),
        engine(
            "honest",
            context -> {
              System.out.print("noise from native code");
              context.offer(endingAt(context.bestObjective() - 4));
              context.claimBound(5);
            }),
        engine("overclaimer", context -> context.claimBound(7)),
        engine("denier", context -> context.claimInfeasible("on purpose")),
        engine(
            "dier",
            context -> {
              context.offer(endingAt(8));
              Runtime.getRuntime().halt(134);
            }),
        engine(
            "hanger",
            context -> {
              context.offer(endingAt(8));
              hang();
            }),
        engine("hog", context -> hang()));
  }

  private static void idleUntil(Context context, BooleanSupplier condition) {
    while (context.proceed() && !condition.getAsBoolean()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  private static void tellThreads(Context context) {
    context.remark("threads: " + context.workers());
  }

  private static void hang() {
    new CompletableFuture<>().join();
  }

  private static Rigged own(String name, Consumer<Context> act) {
    return new Rigged(name, Solver.Kind.OWN, false, act);
  }

  private static Rigged engine(String name, Consumer<Context> act) {
    return new Rigged(name, Solver.Kind.ENGINE, false, act);
  }

  @Override
  public Solution complete(MultiprocessorInstance instance, Solution bare) {
    return REAL.complete(instance, bare);
  }

  @Override
  public String name() {
    return REAL.name();
  }

  @Override
  public String description() {
    return REAL.description();
  }

  @Override
  public Class<MultiprocessorInstance> instanceType() {
    return REAL.instanceType();
  }

  @Override
  public MultiprocessorInstance read(Fields document) {
    return REAL.read(document);
  }

  @Override
  public void write(MultiprocessorInstance instance, ObjBuilder document) {
    REAL.write(instance, document);
  }

  @Override
  public List<InstanceOption> options() {
    return REAL.options();
  }

  @Override
  public Optional<TableLayout> layout() {
    return Optional.empty();
  }

  @Override
  public Checker<MultiprocessorInstance> checker() {
    return new Checker<>() {
      @Override
      public String objectiveName(MultiprocessorInstance instance) {
        return REAL.checker().objectiveName(instance);
      }

      @Override
      public double check(MultiprocessorInstance instance, Solution solution) {
        return REAL.checker().check(instance, solution);
      }

      @Override
      public Conclusion recheck(MultiprocessorInstance instance, String kind, Fields evidence) {
        return kind.equals(ABOVE_THE_OPTIMUM)
            ? Conclusion.atLeast(6)
            : REAL.checker().recheck(instance, kind, evidence);
      }
    };
  }

  @Override
  public List<Formulation<MultiprocessorInstance>> formulations() {
    return REAL.formulations();
  }

  @Override
  public Generator<MultiprocessorInstance> generator() {
    return REAL.generator();
  }

  @Override
  public Backdrop backdrop(MultiprocessorInstance instance, Solution solution) {
    return REAL.backdrop(instance, solution);
  }
}
