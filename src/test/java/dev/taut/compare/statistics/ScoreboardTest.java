package dev.taut.compare.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.compare.Runs;
import dev.taut.compare.folder.Contender;
import dev.taut.compare.folder.Ending;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.folder.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScoreboardTest {
  private static final Scoreboard MIXED = of(Runs.mixed());
  private static final Contender EXACT = Runs.contender("exact");
  private static final Contender QUICK = Runs.contender("quick");
  private static final FinishedRun ANY = Runs.solved("a.json", "exact", 1, 5, 1, 5);

  private static Scoreboard of(List<FinishedRun> runs) {
    return new Scoreboard(runs, List.of());
  }

  private static InstanceRuns only(FinishedRun... runs) {
    return of(List.of(runs)).instances().get(0);
  }

  private static List<String> names(Scoreboard comparison) {
    return comparison.instances().stream().map(InstanceRuns::name).toList();
  }

  @Test
  void aFailureStaysInTheMeansAndAnInfeasibleInstanceStaysOut() {
    Tally exact = MIXED.summaries().get(0);
    assertEquals(Map.of(Ending.PROVED, 2, Ending.FAILED, 1, Ending.INFEASIBLE, 1), exact.endings());
    assertEquals(3, exact.averaged());
    assertEquals(1.0 / 3, exact.gap().orElseThrow(), 1e-12);
    assertEquals(1.0 / 3, exact.distance().orElseThrow(), 1e-12);
    assertEquals((4 + 3 + 10) / 3.0, exact.timeToBest().orElseThrow(), 1e-12);
    assertEquals((2 + 2 * 0.5 + 3 + 10) / 3, exact.primalIntegral().orElseThrow(), 1e-12);
  }

  @Test
  void theGapIsToItsOwnBoundAndTheDistanceToTheBestKnown() {
    Tally quick = MIXED.summaries().get(1);
    assertEquals(2, quick.count(Ending.TIMED_OUT));
    assertEquals((0.2 + 0 + 0.1) / 3, quick.gap().orElseThrow(), 1e-12);
    assertEquals(0.2 / 3, quick.distance().orElseThrow(), 1e-12);
    assertEquals((1 + 9 * 0.2 + 1 + 1) / 3, quick.primalIntegral().orElseThrow(), 1e-12);
  }

  @Test
  void thePrimalIntegralStopsAtTheTimeLimit() {
    FinishedRun late = Runs.solved("a", "late", 14, 1, 8, 20, 13, 10);
    assertEquals(8 + 2 * 0.5, only(late).primalIntegral(late), 1e-12);
  }

  @Test
  void aBestKnownOfZeroDividesNothingByZero() {
    FinishedRun free = Runs.solved("a", "free", 1, 0, 1, 0);
    FinishedRun dear = Runs.solved("a", "dear", 1, 0, 1, 3);
    assertEquals(0, only(free, dear).distance(free));
    assertEquals(1, only(free, dear).distance(dear));
  }

  @Test
  void profilesCountEveryRun() {
    Distribution exact = Distribution.performance(MIXED, EXACT);
    assertArrayEquals(new double[] {1, 3}, exact.values());
    assertEquals(0.5, exact.shareWithin(1));
    assertEquals(0.75, exact.shareWithin(1e9));
    assertEquals(0.5, Distribution.performance(MIXED, QUICK).shareWithin(1));
    assertEquals(0.5, Distribution.timeToProof(MIXED, EXACT).shareWithin(3.5));
    assertEquals(2.0 / 3, Distribution.distance(MIXED, EXACT).shareWithin(1));
    assertEquals(2.0 / 3, Distribution.distance(MIXED, QUICK).shareWithin(0.1));
  }

  @Test
  void aScheduleRefutesAHigherBoundOrAClaimOfInfeasibility() {
    FinishedRun witness = Runs.solved("a", "witness", 10, 90, 1, 100);
    for (FinishedRun claim :
        List.of(Runs.solved("a", "wrong", 1, 101, 1, 101), Runs.infeasible("a", "wrong", 1))) {
      InstanceRuns instance = only(claim, witness);
      assertEquals(Optional.of(new Contradiction(claim, witness)), instance.contradiction());
      assertFalse(instance.isSolvedBy(claim));
      assertFalse(instance.isInfeasible());
      assertEquals(OptionalDouble.empty(), instance.bestBound());
    }
    assertTrue(MIXED.instances().stream().allMatch(each -> each.contradiction().isEmpty()));
  }

  @Test
  void theOrderDoesNotDependOnWhenRunsEnded() {
    List<FinishedRun> shuffled = new ArrayList<>(Runs.mixed());
    Collections.reverse(shuffled);
    assertEquals(Runs.mixed(), of(shuffled).runs().toList());
  }

  @Test
  void runsOfAnInstanceThatHasChangedAreSetAside() {
    Subject before = Runs.subject("a.json");
    Subject after = new Subject("a.json", "", "multiprocessor", 6, "another hash");
    List<FinishedRun> runs = List.of(Runs.as(ANY, after, EXACT, 2), Runs.as(ANY, before, EXACT, 1));
    assertEquals(runs.subList(0, 1), of(runs).runs().toList());
    assertEquals(1, of(runs).outdated());
    assertEquals(runs.subList(1, 2), new Scoreboard(runs, List.of(before)).runs().toList());
  }

  @Test
  void namesGrowOnlyAsFarAsTellsThingsApart() {
    List<FinishedRun> runs =
        Stream.of(
                Runs.subject("../x/large/1.json"),
                Runs.subject("../x/small/1.json"),
                Runs.subject("../x/small/2.json"),
                new Subject("../t.csv", "--machines=2", "multiprocessor", 5, "two"),
                new Subject("../t.csv", "--machines=3", "multiprocessor", 5, "three"))
            .map(subject -> Runs.as(ANY, subject, EXACT, 1))
            .toList();
    assertEquals(
        List.of(
            "2.json", "large/1.json", "small/1.json", "t.csv --machines=2", "t.csv --machines=3"),
        names(of(runs)));
  }

  @Test
  void otherSettingsMakeAnotherContender() {
    Contender brief = new Contender("exact", Map.of("time-limit", "2"));
    Scoreboard both = of(List.of(ANY, Runs.as(ANY, Runs.subject("a.json"), brief, 1)));
    assertEquals(
        List.of("exact (time-limit 2)", "exact (time-limit 10)"),
        both.contenders().stream().map(both::label).toList());
  }
}
