package dev.taut.problem.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.engine.milp.Export;
import dev.taut.engine.milp.ModelFormat;
import dev.taut.problem.Generator;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsProblemTest {
  private static final WindowsProblem PROBLEM = new WindowsProblem();

  @Test
  void badInputNamesThePlaceAndTheFix() {
    assertRefused(
        WindowsInstance.builder().job("a", 5, 3, 1), "jobs[0].due", "3 is before the release, 5");
    assertRefused(
        WindowsInstance.builder().job("a", 0, 3, -1), "jobs[0].workload", "use 0 or more");
    assertRefused(
        WindowsInstance.builder().exponent(0).job("a", 0, 3, 1),
        "exponent",
        "use a number above 0");
    assertRefused(
        WindowsInstance.builder().job("a", 0, 3, 1, 2, 1),
        "jobs[0].minDuration",
        "2 is above maxDuration, 1");
    assertRefused(WindowsInstance.builder().job("a", 0, 3, 0), "jobs[0].minDuration", "workload 0");
    assertRefused(WindowsInstance.builder().job("a", 0, Double.NaN, 1), "jobs[0].due", "NaN");
    assertRefused(
        WindowsInstance.builder().exponent(0.001).job("a", 0, 0.01, 1),
        "jobs[0].workload",
        "larger exponent");
  }

  private static void assertRefused(WindowsInstance.Builder builder, String place, String words) {
    String message =
        String.valueOf(assertThrows(InvalidInputException.class, builder::build).getMessage());
    assertTrue(message.contains(place) && message.contains(words), message);
  }

  @Test
  void theCheckerRejectsEachBrokenRule() {
    WindowsInstance instance =
        WindowsInstance.builder().job("a", 1, 6, 6, 2, 3).job("b", 0, 9, 2).build();
    Run other = Run.of("b", 1, 7, 9).withResource(1);
    assertEquals(
        3, PROBLEM.checker().check(instance, Solution.of(Schedule.of(List.of(run(1, 4), other)))));
    for (List<Run> runs :
        List.of(
            List.of(run(0.5, 3), other),
            List.of(run(4, 6.5), other),
            List.of(run(1, 2), other),
            List.of(run(1, 5), other),
            List.of(run(1, 4).withResource(1), other),
            List.of(run(1, 4)),
            List.of(run(1, 4), Run.of("b", 1, 3, 5).withResource(1)),
            List.of(run(1, 4), Run.of("b", 1, 7, 7).withResource(1)))) {
      assertThrows(
          Rejection.class,
          () -> PROBLEM.checker().check(instance, Solution.of(Schedule.of(runs))),
          runs.toString());
    }
  }

  private static Run run(double start, double end) {
    return Run.of("a", 1, start, end).withResource(6 / (end - start));
  }

  @Test
  void shiftingAllDatesByAMillionChangesNothing() {
    for (String family : PROBLEM.generator().families()) {
      WindowsInstance instance = generate(family, 30, 4);
      WindowsInstance.Builder shifted = WindowsInstance.builder();
      instance
          .jobs()
          .forEach(
              job ->
                  shifted.job(
                      new Job(
                          job.id(),
                          job.release() + 1e6,
                          job.due() + 1e6,
                          job.workload(),
                          job.minDuration(),
                          job.maxDuration())));
      DirectContext<WindowsInstance> early = solved(instance);
      DirectContext<WindowsInstance> late = solved(shifted.build());
      assertTrue(early.isProved() && late.isProved());
      assertEquals(early.bestObjective(), late.bestObjective(), 1e-7);
      assertEquals(
          early.certificate().orElseThrow().bound(), late.certificate().orElseThrow().bound());
      assertEquals(ids(early), ids(late));
    }
  }

  private static List<String> ids(DirectContext<WindowsInstance> context) {
    return context.bestSchedule().orElseThrow().runs().stream().map(Run::job).toList();
  }

  @Test
  void aDueDateThatStandsForNoneCostsNoPrecision() {
    WindowsInstance instance =
        WindowsInstance.builder()
            .job("a", 0, 0.2, 9)
            .job("b", 0.06, 0.11, 1)
            .job("c", 0.09, 0.13, 2)
            .job("d", 0.1, 1e12, 1, 0.1, 0.5)
            .build();
    DirectContext<WindowsInstance> context = solved(instance);
    assertTrue(context.isProved());
    assertEquals(BruteForce.optimum(instance), context.bestObjective(), 1e-6);
  }

  @Test
  void extremeExponentsGiveFiniteAnswers() {
    for (double exponent : new double[] {0.001, 0.02, 0.1, 10, 1e3, 1e9}) {
      WindowsInstance.Builder builder = WindowsInstance.builder().exponent(exponent);
      builder.job("a", 0, 20, 90).job("b", 6, 11, 12, 2, 4).job("c", 9, 13, 5).job("d", 2, 18, 30);
      DirectContext<WindowsInstance> context = solved(builder.build());
      double optimum = BruteForce.optimum(builder.build());
      assertEquals(
          optimum, context.bestObjective(), 1e-6 * Math.max(1, optimum), "exponent " + exponent);
      assertTrue(
          context.isProved() && context.bestBound() <= optimum * (1 + 1e-7) + 1e-300,
          "exponent " + exponent);
    }
  }

  @Test
  void generatedInstancesFit() {
    for (String family : PROBLEM.generator().families()) {
      for (int jobs : new int[] {1, 2, 20, 100, 1000}) {
        assertTrue(
            new DirectContext<>(PROBLEM, generate(family, jobs, jobs))
                .run("greedy")
                .bestSchedule()
                .isPresent());
      }
    }
  }

  @Test
  void theExportIsAsCloseAsItSays(@TempDir Path folder) throws IOException {
    WindowsInstance instance = generate("nested", 8, 3);
    double optimum = solved(instance).bestObjective();
    double coarser = 0;
    for (Parameters pieces :
        List.of(new Parameters(Map.of("pieces", 6.0), Map.of()), Parameters.NONE)) {
      Export export = Export.of(instance, PROBLEM.formulations(), Optional.empty(), pieces, false);
      try (Writer out = Files.newBufferedWriter(folder.resolve("model.lp"))) {
        export.write(ModelFormat.LP, out);
      }
      double found = Outside.cbc(folder.resolve("model.lp"));
      double percent =
          Double.parseDouble(
              export.encoding().caveat().orElseThrow().replaceAll(".*at most ([0-9.]+)%.*", "$1"));
      assertTrue(
          found > coarser && found <= optimum && found >= optimum * (1 - percent / 100),
          found + " for " + optimum);
      coarser = found;
    }
    assertTrue(coarser >= 0.998 * optimum);
  }

  private static DirectContext<WindowsInstance> solved(WindowsInstance instance) {
    return new DirectContext<>(PROBLEM, instance).run(PROBLEM.bound()).run("bnb");
  }

  private static WindowsInstance generate(String family, int jobs, int seed) {
    return PROBLEM
        .generator()
        .generate(new Generator.Request(family, jobs, OptionalInt.empty(), seed, Parameters.NONE));
  }
}
