package dev.taut.problem.windows.feasibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.CertificateData;
import dev.taut.check.Rejection;
import dev.taut.document.Node;
import dev.taut.problem.windows.BruteForce;
import dev.taut.problem.windows.SmallInstances;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.check.NoFit;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.testing.DirectContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FeasibilityTest {
  private static final WindowsProblem PROBLEM = new WindowsProblem();

  @Test
  void bothBranchingsAgreeWithEveryOrder() {
    int[] kinds = new int[3];
    for (int seed = 0; seed < Integer.getInteger("taut.soak", 1500); seed++) {
      WindowsInstance instance =
          seed % 3 == 0
              ? SmallInstances.draw(new SplittableRandom(seed), 5)
              : tight(new SplittableRandom(seed));
      List<int[]> fitting = new ArrayList<>();
      BruteForce.forEachOrderThatFits(instance, fitting::add);
      for (FitBranching branching : FitBranching.values()) {
        Feasibility found = Feasibility.of(Jobs.of(instance.jobs(), 1), branching, () -> true);
        assertEquals(fitting.isEmpty(), found.clash().isPresent(), "seed " + seed);
        if (found.clash().isPresent()) {
          DirectContext<WindowsInstance> context = new DirectContext<>(PROBLEM, instance);
          found.clash().get().report(context);
          CertificateData proof = context.certificate().orElseThrow();
          assertEquals(Double.POSITIVE_INFINITY, proof.bound());
          kinds[proof.kind().equals(NoFit.CLASH) ? 1 : 2]++;
        } else {
          assertTrue(
              fitting.stream().anyMatch(order -> Arrays.equals(order, found.order().orElseThrow())),
              "seed " + seed);
          kinds[0]++;
        }
      }
    }
    assertTrue(Arrays.stream(kinds).allMatch(met -> met > 20), Arrays.toString(kinds));
  }

  private static WindowsInstance tight(SplittableRandom random) {
    WindowsInstance.Builder builder = WindowsInstance.builder();
    for (int job = 0; job < 6; job++) {
      int release = random.nextInt(30);
      int duration = random.nextInt(1, 10);
      builder.job(
          "j" + job,
          release,
          release + duration + random.nextInt(random.nextBoolean() ? 8 : 25),
          1,
          duration,
          duration);
    }
    return builder.build();
  }

  @Test
  void whatOtherReadingsOfAlgorithmTwoRejectFits() {
    for (WindowsInstance.Builder builder :
        List.of(
            WindowsInstance.builder()
                .job("a", 1, 7, 1, 4, 4)
                .job("b", 0, 6, 1, 1, 1)
                .job("c", 2, 3, 1, 1, 1),
            WindowsInstance.builder().job("a", 1, 2, 1, 1, 1).job("b", 0, 2, 1, 1, 1))) {
      assertTrue(
          Feasibility.of(
                  Jobs.of(builder.build().jobs(), 1), FitBranching.GENERATING_SET, () -> true)
              .order()
              .isPresent());
    }
  }

  @Test
  void aClashIsFoundAmongManyLooseJobs() {
    WindowsInstance.Builder builder =
        WindowsInstance.builder().job("x", 1000, 1050, 1, 30, 30).job("y", 1012, 1038, 1, 10, 10);
    SplittableRandom random = new SplittableRandom(1);
    for (int job = 0; job < 60; job++) {
      builder.job(
          "j" + job,
          random.nextInt(900),
          1200 + random.nextInt(1500),
          1,
          random.nextInt(10, 60),
          60);
    }
    assertTrue(
        reason(builder).startsWith("jobs \"x\" and \"y\" must run between 1000 and 1050"),
        reason(builder));
  }

  @Test
  void theReasonNamesTheJobsAndTheStretch() {
    assertEquals(
        "job \"a\" must run between 3 and 5, a stretch of 2, but needs at least 2.5; widen its window or lower its minDuration",
        reason(WindowsInstance.builder().job("a", 3, 5, 1, 2.5, 9).job("b", 0, 9, 1)));
    assertEquals(
        "jobs \"a\" and \"b\" must run between 0 and 0.3, a stretch of 0.3, but need more than 0.3; widen a window or lower a minDuration",
        reason(
            WindowsInstance.builder()
                .job("a", 0, 0.3, 1, 0.3, 1)
                .job("b", 0.1, 0.2, 1)
                .job("c", 0, 9, 1)));
    assertTrue(reason(WindowsInstance.builder().job("a", 4, 4, 1)).startsWith("job \"a\""));
    assertTrue(
        reason(WindowsInstance.builder().job("a", 0, 4, 1, 0, 0).job("b", 1, 5, 1))
            .contains("maxDuration is 0"));
  }

  @Test
  void roundingInTheDataDoesNotMakeItInfeasible() {
    WindowsInstance instance =
        WindowsInstance.builder()
            .job("a", 0, 0.6, 1, 0.1 + 0.2, 1)
            .job("b", 0, 0.6, 1, 0.1 + 0.2, 1)
            .build();
    assertEquals(
        2 / 0.3,
        new DirectContext<>(PROBLEM, instance).run(PROBLEM.bound()).run("greedy").bestObjective(),
        1e-9);
  }

  @Test
  void falseEvidenceIsRejected() {
    WindowsInstance instance =
        WindowsInstance.builder().job("a", 0, 0.3, 1, 0.1, 1).job("b", 0, 0.3, 1, 0.2, 1).build();
    for (CrowdedStretch overload :
        List.of(new CrowdedStretch(0, 0.3), new CrowdedStretch(5, 1), new CrowdedStretch(0, 0))) {
      assertThrows(
          Rejection.class,
          () -> PROBLEM.checker().proves(instance, NoFit.OVERLOAD, overload.evidence()));
    }
    for (List<String> ids :
        List.of(List.of("a", "b"), List.of("a", "a", "b"), List.of("z"), List.<String>of())) {
      Node.Obj evidence =
          Node.object()
              .put("jobs", new Node.Arr(ids.stream().<Node>map(Node::of).toList()))
              .build();
      assertThrows(
          Rejection.class, () -> PROBLEM.checker().proves(instance, NoFit.CLASH, evidence));
    }
  }

  private static String reason(WindowsInstance.Builder builder) {
    return new DirectContext<>(PROBLEM, builder.build())
        .iterations(100_000)
        .run("greedy")
        .infeasibleBecause()
        .orElseThrow();
  }
}
