package dev.taut.problem.preemptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import dev.taut.document.json.JsonReader;
import dev.taut.problem.Generator.Request;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.definition.PreemptiveProblem;
import dev.taut.solver.Parameters;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class PreemptiveInstanceTest {
  private static PreemptiveInstance.Builder twoJobs() {
    return PreemptiveInstance.builder(2).job("a", 0, 3).job("b", 5, 3);
  }

  private static PreemptiveInstance read(String json) {
    return new PreemptiveProblem().fromDocument(JsonReader.parse("test", json), Set.of());
  }

  private static PreemptiveInstance generate(int jobs, double releases) {
    Parameters parameters = new Parameters(Map.of("releases", releases), Map.of());
    return new PreemptiveProblem()
        .generator()
        .generate(new Request("staged", jobs, OptionalInt.of(64), 1, parameters));
  }

  private static void assertRefused(Executable build, String... parts) {
    String message = assertThrows(InvalidInputException.class, build).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  @Test
  void aBudgetOffTheReleaseDatesIsShownTheNearest() {
    assertRefused(twoJobs().budget(0, 1).budget(2.5, 1)::build, "budgets[1].time", "2.5", "0 or 5");
    assertRefused(twoJobs().budget(9, 1)::build, "budgets[0].time", "such as 5");
  }

  @Test
  void wrongNumbersAreNamedWithTheirPlace() {
    assertRefused(twoJobs().budget(0, -1)::build, "budgets[0].amount", "-1");
    assertRefused(
        twoJobs().job(Job.of("c", 0, 2).withMinDuration(3))::build,
        "jobs[2].minDuration",
        "above the duration, 2");
    assertRefused(twoJobs().job(Job.of("c", 0, 2).withUnitCost(-2))::build, "jobs[2].unitCost");
    assertRefused(twoJobs().job("c", Double.NaN, 2)::build, "jobs[2].release");
    assertRefused(twoJobs().job("a", 0, 2)::build, "jobs[2].id");
    assertRefused(PreemptiveInstance.builder(0).budget(0, 1)::build, "machines", "no jobs");
    assertRefused(
        () ->
            read("{\"machines\": 1, \"mode\": \"kept\", \"jobs\": [{\"id\": 1, \"duration\": 2}]}"),
        "mode",
        "carried");
  }

  @Test
  void absentFieldsHaveTheirDefaults() {
    assertEquals(
        PreemptiveInstance.builder(1).job("1", 0, 2).build(),
        read("{\"machines\": 1, \"jobs\": [{\"id\": 1, \"duration\": 2}]}"));
  }

  @Test
  void minusZeroIsZero() {
    assertEquals(twoJobs().budget(0, 1).build(), twoJobs().budget(-0.0, 1).build());
  }

  @Test
  void theGeneratorGivesExactlyTheReleaseDatesAskedFor() {
    assertEquals(90, generate(100, 90).jobs().stream().map(Job::release).distinct().count());
    assertRefused(() -> generate(10, 11), "releases is 11", "10 jobs");
  }
}
