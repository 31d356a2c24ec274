package dev.taut.problem.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.check.Solution;
import dev.taut.problem.Review;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.runs.ProjectReview;
import dev.taut.problem.project.runs.Solutions;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProjectReviewTest {
  private static ProjectInstance project(double crew, double cost) {
    return ProjectInstance.builder()
        .resource("crew", crew)
        .job(Job.of("a", List.of(Mode.of(2, cost), Mode.of(5, 1))).using("crew", 1))
        .job(Job.of("b", 3).using("crew", 1).releasedAt(2))
        .build();
  }

  private static Solution inTurn(ProjectInstance project) {
    return Solutions.of(
        new Placement(Network.of(project), new long[] {0, 2}, new long[] {2, 5}, new int[2]));
  }

  private static Review review(ProjectInstance project) {
    return ProjectReview.of(project, inTurn(project), List.of());
  }

  private static double cut(ProjectInstance project) {
    return ProjectReview.backdrop(project, inTurn(project)).jobs().get(0).timeCut();
  }

  @Test
  void onlyAResourceWithNoRoomHoldsAJobUp() {
    assertEquals(List.of("a", "b"), review(project(1, 1)).chain());
    assertEquals(List.of("b"), review(project(2, 1)).chain());
  }

  @Test
  void aModeIsShorterOnlyThanACheaperOne() {
    assertEquals(0, cut(project(2, 1)));
    assertEquals(3, cut(project(2, 4)));
  }

  @Test
  void theLeastMakespanSaysThatItMayOverspend() {
    assertEquals(List.of(), review(project(2, 1)).findings());
    assertEquals(
        List.of(
            "Costs were not minimised; for the cheapest way to end as soon, pass --objective cost --deadline 5."),
        review(project(2, 4)).findings());
  }
}
