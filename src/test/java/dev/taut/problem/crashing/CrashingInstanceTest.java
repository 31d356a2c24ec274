package dev.taut.problem.crashing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import dev.taut.document.json.JsonReader;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.testing.DirectContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CrashingInstanceTest {
  @Test
  void aCycleIsNamedInOrder() {
    assertRefused(
        "\"a\" -> \"b\" -> \"c\" -> \"a\"",
        Job.of("free", 1, 2),
        Job.of("a", 1, 2).following("free", "c"),
        Job.of("b", 1, 2).following("a"),
        Job.of("c", 1, 2).following("b"));
    assertRefused("\"a\" -> \"a\"", Job.of("a", 1, 2).following("a"));
  }

  @Test
  void anUnknownPredecessorGetsTheNearestId() {
    assertRefused(
        "did you mean \"walls\"?", Job.of("walls", 1, 2), Job.of("roof", 1, 2).following("wals"));
    assertRefused("jobs[0].after", Job.of("roof", 1, 2).following("foundation"));
  }

  @Test
  void durationsAndPricesMustMakeSense() {
    assertRefused("3 is above the maximum duration, 2", Job.of("a", 3, 2));
    assertRefused("jobs[0].baseDuration", Job.of("a", 1, 3).withBaseDuration(2));
    assertRefused("a rate of 0", Job.of("a", 1, 2).withRate(0));
    assertRefused("jobs[0].unitCost", Job.of("a", 1, 2).withUnitCost(-1));
    assertRefused("jobs[0].maxDuration", Job.of("a", 1, Double.NaN));
    assertRefused(
        "both rate and unitCost",
        new Job(
            "a",
            1,
            2,
            List.of(),
            OptionalDouble.empty(),
            OptionalDouble.of(1),
            OptionalDouble.of(1)));
  }

  @Test
  void aMissingDeadlineNamesItsOption() {
    Node document =
        JsonReader.parse(
            "test", "{\"jobs\": [{\"id\": 1, \"minDuration\": 1, \"maxDuration\": 2}]}");
    String message =
        assertThrows(
                InvalidInputException.class,
                () -> new CrashingProblem().fromDocument(document, Set.of("deadline")))
            .getMessage();
    assertTrue(message.contains("--deadline"), message);
  }

  @Test
  void aLongChainNeedsNoStack() {
    int jobs = 20_000;
    CrashingInstance.Builder builder = CrashingInstance.builder(jobs - 1);
    for (int job = 0; job < jobs; job++) {
      builder.job(
          job + 1 < jobs
              ? Job.of("j" + job, 1, 2).following("j" + (job + 1))
              : Job.of("j" + job, 1, 2));
    }
    CrashingProblem problem = new CrashingProblem();
    String reason =
        new DirectContext<>(problem, builder.build())
            .run(problem.bound())
            .infeasibleBecause()
            .orElseThrow();
    assertTrue(reason.contains("19988 more jobs takes 20000"), reason);
  }

  private static void assertRefused(String expected, Job... jobs) {
    CrashingInstance.Builder builder = CrashingInstance.builder(10);
    List.of(jobs).forEach(builder::job);
    String message = assertThrows(InvalidInputException.class, builder::build).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
