package dev.taut.problem.crashing.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.Gap;
import dev.taut.check.Rejection;
import dev.taut.document.Node;
import dev.taut.problem.crashing.BruteForce;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.SmallProjects;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.FlowBound;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.check.ShortestDeadline;
import dev.taut.problem.crashing.check.SlotBound;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.testing.DirectContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateTest {
  private static final CrashingProblem PROBLEM = new CrashingProblem();

  private static final CrashingInstance FORK =
      CrashingInstance.builder(6)
          .machines(2)
          .job(Job.of("dig", 1, 2).withUnitCost(9))
          .job(Job.of("pipes", 2, 4).following("dig"))
          .job(Job.of("cables", 2, 4).following("dig"))
          .job(Job.of("drains", 2, 4).following("dig"))
          .build();

  @Test
  void noPricesProveTooMuch() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      CrashingInstance instance = SmallProjects.draw(random);
      double optimum = BruteForce.optimum(instance);
      Activities project = Activities.of(instance);
      double scale = instance.jobs().get(0).price() + 1e-3;
      for (int tries = 0; tries < 5; tries++) {
        double[] links =
            random
                .doubles(project.graph().links())
                .map(draw -> draw < 0.5 ? 0 : draw * scale)
                .toArray();
        Node.Obj flow =
            Node.object()
                .put("machinePrice", random.nextDouble() * scale)
                .put("linkPrices", links)
                .build();
        int slots = new SlotGrid(project, new Margins(project), 1 + random.nextInt(30)).slots();
        Node.Obj priced =
            Node.object()
                .put("direction", random.nextBoolean() ? "forwards" : "backwards")
                .put("slots", slots)
                .put("fromSlot", IntStream.range(0, slots).toArray())
                .put("machinePrices", random.doubles(slots, 0, 2 * scale).toArray())
                .put("linkPrices", links)
                .build();
        assertFalse(
            Gap.TOLERANT.refutes(
                optimum, PROBLEM.checker().proves(instance, FlowBound.KIND, flow).bound()),
            "flow, seed " + seed);
        assertFalse(
            Gap.TOLERANT.refutes(
                optimum, PROBLEM.checker().proves(instance, SlotBound.KIND, priced).bound()),
            "slots, seed " + seed);
      }
    }
  }

  @Test
  void theBestPricesOnACoarseGridStillBound() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      CrashingInstance instance = SmallProjects.draw(random);
      Activities project = Activities.of(instance).fanningOut();
      Margins margins = new Margins(project);
      SlotGrid grid = new SlotGrid(project, margins, 1 + random.nextInt(12));
      double bound =
          RootPricing.of(
                  grid, new FlowPricing(project, margins).ignoringLinks(), Double.POSITIVE_INFINITY)
              .map(
                  pricing -> {
                    ColumnGeneration search = pricing.search();
                    IntStream.range(0, 20).forEach(round -> search.step());
                    return search.bound();
                  })
              .orElse(Double.POSITIVE_INFINITY);
      assertFalse(Gap.TOLERANT.refutes(BruteForce.optimum(instance), bound), "seed " + seed);
    }
  }

  @Test
  void theBoundCountsForcedIdleTime() {
    // The work alone asks for 2 less; but one machine waits for the digging, which asks for 4.
    assertEquals(
        4,
        new DirectContext<>(PROBLEM, FORK).run(PROBLEM.bound()).certificate().orElseThrow().bound(),
        1e-6);
  }

  @Test
  void theLongestChainAloneGivesABound() {
    Activities project = Activities.of(FORK.withDeadline(3));
    // Digging and one trade at their shortest cost 9 + 2; the other two trades must lose 1 each.
    assertEquals(
        13,
        PROBLEM
            .checker()
            .proves(
                project.instance(),
                FlowBound.KIND,
                new FlowPricing(project, new Margins(project))
                    .alongLongestChain()
                    .evidence(project))
            .bound(),
        1e-9);
  }

  @Test
  void misshapenEvidenceIsRejected() {
    Node.Obj sound =
        Node.object()
            .put("direction", "forwards")
            .put("slots", 6)
            .put("fromSlot", new int[] {2})
            .put("machinePrices", new double[] {1})
            .build();
    assertEquals(4, PROBLEM.checker().proves(FORK, SlotBound.KIND, sound).bound(), 1e-9);
    for (Node.Obj forged :
        List.of(
            sound.with("direction", Node.of("sideways")),
            sound.with("slots", Node.of(2e9)),
            sound.with("slots", Node.of(7)),
            sound.with("slots", Node.of(0)),
            sound.with("fromSlot", Node.of(new int[] {6})),
            sound.with("fromSlot", Node.of(new int[] {1, 2})),
            sound.with("machinePrices", Node.of(new double[] {-1})),
            sound.with("machinePrices", Node.of(new double[] {1e308})),
            sound.with("linkPrices", Node.of(new double[] {1})))) {
      assertThrows(
          Rejection.class,
          () -> PROBLEM.checker().proves(FORK, SlotBound.KIND, forged),
          forged::toString);
    }
    assertThrows(
        Rejection.class,
        () ->
            PROBLEM
                .checker()
                .proves(FORK, FlowBound.KIND, Node.object().put("machinePrice", -1).build()));
    assertFalse(
        PROBLEM
            .checker()
            .proves(FORK, ShortestDeadline.KIND, Node.object().build())
            .isInfeasible());
  }

  @ParameterizedTest
  @CsvSource({
    // The chain is longer than the deadline in binary only.
    "0.1, 0.2, 0.3333333333333333, 0.3",
    // It is longer than the rounded sum that stands in for a loose deadline.
    "0.3333333333333333, 1, 0, 100",
    // It is longer in decimals too, but by less than doubles resolve.
    "0.6666666666666667, 1.3333333333333335, 0.3333333333333333, 2"
  })
  void noPriceTurnsRoundingIntoABound(double first, double second, double other, double deadline) {
    CrashingInstance inexact =
        CrashingInstance.builder(deadline)
            .job(Job.of("a", first, first))
            .job(Job.of("b", second, second).following("a"))
            .job(Job.of("other", other / 2, other / 2))
            .build();
    assertEquals(0, new DirectContext<>(PROBLEM, inexact).run("tabu").bestObjective(), 1e-8);
    Node.Obj forged =
        Node.object().put("machinePrice", 0).put("linkPrices", new double[] {1e30}).build();
    assertTrue(PROBLEM.checker().proves(inexact, FlowBound.KIND, forged).bound() <= 0);
  }

  @Test
  void noHugePricesProveTooMuch() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      CrashingInstance instance = SmallProjects.draw(random, 2 + seed % 3, "0.3333333333333333");
      double optimum = BruteForce.optimum(instance);
      Activities project = Activities.of(instance);
      for (int tries = 0; tries < 8; tries++) {
        double huge = Math.pow(10, random.nextInt(15, 100));
        double[] links =
            random.ints(project.graph().links(), 0, 2).mapToDouble(on -> on * huge).toArray();
        double machine = random.nextInt(2) * huge;
        int slots = new SlotGrid(project, new Margins(project), 1 + random.nextInt(12)).slots();
        Node.Obj flow = Node.object().put("machinePrice", machine).put("linkPrices", links).build();
        Node.Obj priced =
            Node.object()
                .put("direction", "forwards")
                .put("slots", slots)
                .put("fromSlot", IntStream.range(0, slots).toArray())
                .put(
                    "machinePrices",
                    IntStream.range(0, slots).mapToDouble(slot -> machine).toArray())
                .put("linkPrices", links)
                .build();
        assertFalse(
            Gap.TOLERANT.refutes(
                optimum, PROBLEM.checker().proves(instance, FlowBound.KIND, flow).bound()),
            "flow, seed " + seed);
        assertFalse(
            Gap.TOLERANT.refutes(
                optimum, PROBLEM.checker().proves(instance, SlotBound.KIND, priced).bound()),
            "slots, seed " + seed);
      }
    }
  }

  @Test
  void aChainThatCannotFitIsNamed() {
    CrashingInstance chain =
        CrashingInstance.builder(0.25)
            .job(Job.of("a", 0.1, 1))
            .job(Job.of("b", 0.2, 1).following("a"))
            .build();
    assertEquals(
        "the chain \"a\" -> \"b\" takes 0.3 even at its shortest. The deadline must be at least 0.3, which is 0.05 later",
        reason(chain));
    assertTrue(
        new DirectContext<>(PROBLEM, chain.withDeadline(0.3))
            .run(PROBLEM.bound())
            .bestSchedule()
            .isPresent());
  }

  @Test
  void workThatCannotFitIsNamed() {
    CrashingInstance.Builder slow =
        CrashingInstance.builder(5).machines(2).job(Job.of("dig", 3, 3));
    FORK.jobs().subList(1, 4).forEach(slow::job);
    assertEquals(
        "\"pipes\", \"cables\", \"drains\" hold at least 6 of work that cannot start before 3, which is too much for 2 machines."
            + " The deadline must be at least 6, which is 1 later",
        reason(slow.build()));
  }

  @Test
  void theLimitIsATimeAtWhichAScheduleCanEnd() {
    // The work fits in 4.5, but every schedule at its shortest ends on a multiple of 3.
    CrashingInstance.Builder three = CrashingInstance.builder(5.5).machines(2);
    List.of("a", "b", "c").forEach(id -> three.job(Job.of(id, 3, 4)));
    String reason = reason(three.build());
    assertTrue(reason.endsWith("The deadline must be at least 6, which is 0.5 later"), reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bnb", "cp-sat", "choco", "scip"})
  void aSearchNamesItselfAndHowMuchLaterTheDeadlineMustBe(String solver) {
    // Eight units fit on two machines by 4, but not as jobs of 2, 3 and 3.
    CrashingInstance lumpy =
        CrashingInstance.builder(4.25)
            .machines(2)
            .job(Job.of("a", 2, 4))
            .job(Job.of("b", 3, 4))
            .job(Job.of("c", 3, 4))
            .build();
    assertEquals(
        "the search of "
            + solver
            + " ruled out every schedule. The deadline must be at least 5, which is 0.75 later",
        new DirectContext<>(PROBLEM, lumpy).run(solver).infeasibleBecause().orElseThrow());
  }

  private static String reason(CrashingInstance instance) {
    return new DirectContext<>(PROBLEM, instance)
        .run(PROBLEM.bound())
        .infeasibleBecause()
        .orElseThrow();
  }
}
