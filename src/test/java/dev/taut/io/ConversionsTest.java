package dev.taut.io;

import org.junit.jupiter.api.Test;

/** The papers' problems, read as projects. */
class ConversionsTest {
  private static final String SIZED =
      """
      {"problem": "multiprocessor", "machines": 3, "jobs": [{"id": "a", "size": 2, "duration": 0.3},
       {"id": "b", "size": 2, "duration": 0}, {"id": "c", "size": 1, "duration": 2}]}
      """;

  /** By its deadline, a costs 5 and b costs 3 / 7. */
  private static final String RATED =
      """
      {"problem": "crashing", "deadline": 2, "jobs": [
       {"id": "a", "minDuration": 1, "maxDuration": 5, "rate": 0.6},
       {"id": "b", "minDuration": 1, "maxDuration": 4, "baseDuration": 5, "rate": 7}]}
      """;

  private static Given table() {
    return Given.text(
        "id,name,minDuration,maxDuration,unitCost,after",
        "a,Dig,1,3,10,",
        "b,Pour,2,4,5,a",
        "c,Steel,1.5,2,1,");
  }

  @Test
  void theOptimumIsKept() {
    Given.text(SIZED).problem("project").has("step", "0.1").solvesTo(2);
    Given.text(RATED).problem("project").has("objective", "cost").solvesTo(5 + 3 / 7.0);
    table().with("deadline", 5).with("machines", 1).problem("project").solvesTo(25.5);
  }

  @Test
  void aRuleOrAPriceOfTimeConverts() {
    Given.text(SIZED).flag("--rule", "end(a) <= start(c)").solvesTo(2.3);
    Given.text(SIZED).with("machines", 2).with("cost-per-time", 10).solvesTo(23);
    table().with("cost-per-time", 7).solvesTo(45);
  }

  @Test
  void aTableWithNoDeadlineIsPointedToTheMakespan() {
    table().isRefused("pass --deadline", "--problem project --objective makespan");
    table().problem("project").flag("--objective", "makespan").with("machines", 1).solvesTo(4.5);
  }

  @Test
  void aPriceFromADivisionMeetsTheLimitThatItsTotalMeets() {
    Given.text(RATED).flag("--rule", "cost(a) <= 5").solvesTo(5 + 3 / 7.0);
    Given.text(RATED).problem("project").with("budget", 6).solvesTo(5 + 3 / 7.0);
    Given.text("id,normal time,crash time,normal cost,crash cost", "a,5,2,0,100")
        .problem("project")
        .with("budget", 100)
        .solvesTo(2);
    Given.text(RATED).flag("--rule", "cost(a) >= 5").isRefused("cost(a)", "12 digits");
  }

  @Test
  void pricesFromADivisionLeaveNumbersThatTheBoundsCanHold() {
    // As a double, 1 / 1.37 has only 14 digits.
    Given.text(RATED.replace("0.6", "1.37"))
        .problem("project")
        .gives("unitCost", "0.729927 | 0.14285714")
        .gives("cost", "- | 0.14285714");
  }

  @Test
  void whatCannotBeHeldIsRefused() {
    Given.text(SIZED.replace("0.3", "0.3333333333333333"))
        .problem("project")
        .isRefused("jobs[0].duration, as a project", "finer than 1e-6");
    table().flag("--rule", "end(Dig) <= 2").isRefused("has the id \"a\"");
  }
}
