package dev.taut.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.CertificateData;
import dev.taut.check.Decimals;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Node;
import dev.taut.document.json.JsonWriter;
import dev.taut.problem.Problem;
import dev.taut.solver.Solver;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * No claim is false at any scale; each problem has one subclass. {@code -Dtaut.soak=N} meets N
 * instances in each test.
 */
public abstract class ScaleContract<I extends Instance> {
  private static final int FIRST_SEED = Integer.getInteger("taut.seed", 0);

  /**
   * A change of units. Each method works on the decimal, so nothing is lost while the digits fit.
   *
   * @param timePower the power of ten that multiplies every time
   * @param moneyPower the power of ten that multiplies every cost
   * @param shift what is added to every date, after that
   */
  public record Scale(int timePower, int moneyPower, long shift) {
    static Scale draw(SplittableRandom random) {
      return random.nextInt(4) == 0
          ? new Scale(random.nextInt(-3, 4), random.nextInt(-3, 4), 1_700_000_000)
          : new Scale(random.nextInt(-9, 12), random.nextInt(-9, 12), 0);
    }

    public double time(double length) {
      return times(length, timePower);
    }

    public double date(double date) {
      return Decimals.of(time(date)).add(BigDecimal.valueOf(shift)).doubleValue();
    }

    public double money(double amount) {
      return times(amount, moneyPower);
    }

    /** Rescales money per unit of time. */
    public double price(double price) {
      return times(price, moneyPower - timePower);
    }

    public static double times(double value, int power) {
      return Decimals.of(value).scaleByPowerOfTen(power).doubleValue();
    }
  }

  /**
   * A rescaled instance.
   *
   * @param instance the instance
   * @param optimum worked out at the ordinary scale, or exactly; infinite if there is no schedule
   */
  public record Case<I>(I instance, double optimum) {}

  protected abstract Problem<I> problem();

  /**
   * Draws a small instance, and rescales it.
   *
   * @throws InvalidInputException if that takes it past the stated limits
   */
  protected abstract Case<I> draw(SplittableRandom random, Scale scale);

  /** Returns whether the solver must prove the optimum at this scale. */
  protected abstract boolean proves(String solver, I instance, Scale scale);

  /** The oracle: whether a solution keeps every rule, to within a thousandth of a job's length. */
  protected abstract boolean keepsTheRules(I instance, Solution solution);

  /** Returns whether the solver can end on this instance within a blink. */
  protected boolean isQuick(String solver, I instance) {
    return true;
  }

  /** Returns the share by which {@link Case#optimum} may itself be off. */
  protected double oracleError() {
    return 1e-12;
  }

  @TestFactory
  Stream<DynamicTest> theOptimumFollowsTheScale() {
    return Stream.concat(Stream.of(problem().bound()), problem().solvers().stream())
        .filter(solver -> solver.name().matches(System.getProperty("taut.solver", ".*")))
        .map(
            solver ->
                dynamicTest(
                    solver.name(),
                    () ->
                        forEachCase(
                            solver.kind() == Solver.Kind.OWN ? 60 : 8,
                            (drawn, scale) -> follows(solver, drawn, scale))));
  }

  @Test
  void aJobMovedByAHundredthOfItsLengthIsJudgedAsTheOracleJudges() {
    forEachCase(
        60,
        (drawn, scale) -> {
          Optional<Solution> honest = opened(drawn.instance()).bestSolution();
          for (int run = 0; honest.isPresent() && run < honest.get().runs().size(); run++) {
            for (double share : new double[] {-0.01, 0.01}) {
              Solution forged = moved(honest.get(), run, share);
              double objective;
              try {
                objective = problem().checker().check(drawn.instance(), forged);
              } catch (Rejection caught) {
                continue;
              }
              assertTrue(keepsTheRules(drawn.instance(), forged), () -> "accepted " + forged);
              assertNotBelow(objective, drawn.optimum());
            }
          }
          return honest.isPresent();
        });
  }

  @Test
  void noNumberOfACertificateCanBeChangedToProveTooMuch() {
    forEachCase(
        40,
        (drawn, scale) -> {
          Optional<CertificateData> honest = opened(drawn.instance()).certificate();
          honest.ifPresent(
              certificate ->
                  perturbed(certificate.evidence())
                      .forEach(forged -> assertSound(drawn, certificate.kind(), forged)));
          return honest.isPresent();
        });
  }

  private boolean follows(Solver<I> solver, Case<I> drawn, Scale scale) {
    I instance = drawn.instance();
    if (solver.obstacle(instance).isPresent() || !isQuick(solver.name(), instance)) {
      return false;
    }
    boolean proves = proves(solver.name(), instance, scale);
    DirectContext<I> context = new DirectContext<>(problem(), instance);
    if (!proves) {
      // An engine counts no iterations.
      context.iterations(60).seconds(1);
    }
    context.run(solver);
    assertNotBelow(context.bestObjective(), drawn.optimum());
    assertFalse(
        problem().checker().gap().refutes(drawn.optimum(), context.bestBound()),
        context.bestBound() + " is above the optimum " + drawn.optimum());
    context.certificate().ifPresent(best -> assertSound(drawn, best.kind(), best.evidence()));
    assertTrue(
        !proves || context.isProved(),
        () -> "no proof: " + context.bestBound() + " to " + context.bestObjective());
    return true;
  }

  private DirectContext<I> opened(I instance) {
    DirectContext<I> context = new DirectContext<>(problem(), instance).seconds(1);
    Solver<I> first = problem().solvers().get(0);
    if (first.obstacle(instance).isEmpty()) {
      context.iterations(60).run(first);
    }
    return context.iterations(60).run(problem().bound());
  }

  private static void assertNotBelow(double objective, double optimum) {
    assertTrue(
        objective >= optimum || Tolerance.same(objective, optimum),
        objective + " beats the optimum " + optimum);
  }

  private void assertSound(Case<I> drawn, String kind, Node evidence) {
    double bound;
    try {
      bound = problem().checker().proves(drawn.instance(), kind, (Node.Obj) evidence).bound();
    } catch (Rejection caught) {
      return;
    }
    assertTrue(
        bound <= drawn.optimum() * (1 + oracleError()),
        () -> JsonWriter.line(evidence) + " proves " + bound + ", not " + drawn.optimum());
  }

  private static Solution moved(Solution honest, int index, double share) {
    List<Run> runs = new ArrayList<>(honest.runs());
    Run run = runs.get(index);
    double by = share * run.length();
    runs.set(
        index,
        new Run(run.job(), run.machines(), run.start() + by, run.end() + by, run.resource()));
    return new Solution(new Schedule(runs, honest.schedule().cuts()), honest.columns());
  }

  /** Returns copies of the evidence that each differ from it in one number. */
  private static Stream<Node> perturbed(Node node) {
    if (node instanceof Node.Num number) {
      double value = number.value();
      return DoubleStream.of(
              Math.nextUp(value),
              value + 1,
              value - 1,
              1.01 * value,
              0,
              -value,
              1e13 * value,
              1e300)
          .filter(Double::isFinite)
          .mapToObj(Node::of);
    }
    if (node instanceof Node.Obj object) {
      return withOneChanged(object.values()).map(values -> new Node.Obj(object.keys(), values));
    }
    return node instanceof Node.Arr list
        ? withOneChanged(list.items()).map(Node.Arr::new)
        : Stream.empty();
  }

  private static Stream<List<Node>> withOneChanged(List<Node> items) {
    // Long lists are sampled evenly.
    return IntStream.iterate(0, at -> at < items.size(), at -> at + 1 + items.size() / 24)
        .boxed()
        .flatMap(
            at ->
                perturbed(items.get(at))
                    .map(
                        changed -> {
                          List<Node> copy = new ArrayList<>(items);
                          copy.set(at, changed);
                          return copy;
                        }));
  }

  /** Runs a test, which returns whether it met the case, on cases within the stated limits. */
  private void forEachCase(int ordinarily, BiPredicate<Case<I>, Scale> test) {
    int met = 0;
    int left = Integer.getInteger("taut.soak", ordinarily);
    for (int seed = FIRST_SEED; left > 0; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Scale scale = Scale.draw(random);
      Case<I> drawn;
      try {
        drawn = draw(random, scale);
      } catch (InvalidInputException pastTheLimits) {
        continue;
      }
      left--;
      try {
        met += test.test(drawn, scale) ? 1 : 0;
      } catch (RuntimeException | AssertionError failure) {
        String instance = JsonWriter.line(problem().document(drawn.instance()));
        throw new AssertionError("seed " + seed + ": " + failure + " on " + instance, failure);
      }
    }
    assertTrue(met > 0, "it met no instance");
  }
}
