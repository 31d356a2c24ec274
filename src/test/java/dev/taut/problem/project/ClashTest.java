package dev.taut.problem.project;

import static dev.taut.model.Quantity.end;
import static dev.taut.model.Quantity.start;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.taut.problem.project.exact.Conflict;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClashTest {
  private static final String ALL = "no schedule on steps of 1 keeps all of these: ";
  private static final String NEEDED = ". Without any one of them, the others can be kept";

  /** It ends at 7 at the soonest. */
  private static ProjectInstance.Builder site() {
    return ProjectInstance.builder()
        .resource("crane", 1)
        .resource("crew", 3)
        .job(Job.of("dig", 3).named("Dig").using("crew", 2).costing(5))
        .job(Job.of("steel", 2).using("crew", 2).using("crane", 1).dueAt(20))
        .job(Job.of("pour", 2).using("crew", 2).after(List.of(new Link("dig", Link.Type.SS, 1))))
        .job(Job.of("sign", 1).releasedAt(4))
        .rule(start("sign").atLeast(start("dig")));
  }

  private static String clash(ProjectInstance.Builder project) {
    return Conflict.explain(project.build(), () -> true).orElseThrow();
  }

  @Test
  void onlyWhatIsNeededIsNamed() {
    assertEquals(
        ALL + "the capacity of \"crew\", 3; the deadline of 6" + NEEDED, clash(site().deadline(6)));
    assertEquals(
        ALL
            + "the SS link from \"dig\" (Dig) to \"pour\" with a lag of 1; the rule \"end(pour) <= end(dig) - 1\""
            + NEEDED,
        clash(site().rule(end("pour").atMost(end("dig").minus(1)))));
    assertEquals("no schedule on steps of 1 keeps the budget of 4", clash(site().budget(4)));
  }

  @Test
  void aGuessedHorizonDoesNotExcuseTheDeadline() {
    ProjectInstance.Builder project =
        ProjectInstance.builder()
            .job(Job.of("a", 2))
            .job(Job.of("b", 3))
            .rule(start("a").atLeast(end("b").times(100)));
    assertEquals(
        ALL + "the rule \"start(a) >= 100 * end(b)\"; the deadline of 300",
        clash(project.deadline(300)).replace(NEEDED, ""));
  }

  @Test
  void withNoTimeNothingIsCalledNeeded() {
    assertFalse(
        Conflict.explain(site().deadline(6).build(), () -> false).orElseThrow().contains(NEEDED));
  }
}
