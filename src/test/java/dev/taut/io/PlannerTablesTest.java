package dev.taut.io;

import org.junit.jupiter.api.Test;

/** Tables that look readable, and would give a wrong answer if taken at face value. */
class PlannerTablesTest {
  private static final String BATCH = "Job,Cores,Hours";
  private static final String PLAN = "Task,After,Normal time,Crash time,";

  @Test
  void leavesOutSubtotalsAndStatistics() {
    Given.batch(BATCH, "a,2,3", "b,1,4", "Lab Total,3,7", "c,2,5", "Office Total,2,5", "d,1,1")
        .gives("id", "a | b | c | d");
    Given.batch(BATCH, "a,1,3", "b,3,5", "Average,2,4", "Max,3,5", "Total,4,8")
        .gives("id", "a | b");
    Given.plan("Task,After,Days", "A,,4", "B,,5", "Total duration,,5").gives("id", "A | B");
    Given.plan(
            PLAN + "Cost per day",
            "A,,4,2,10",
            "",
            "Site office,,500",
            "Project duration,,9",
            "Prepared by J. Smith,2026-01-05")
        .gives("id", "A");
  }

  @Test
  void keepsJobsWhoseNamesSoundLikeNotes() {
    Given.batch(BATCH, "load,1,3", "sum results,1,4", "count,1,3", "Compute totals,1,1")
        .gives("id", "load | sum results | count | Compute totals");
    Given.batch("Job,Hours", "Plan,3", "", "Budget review,5")
        .problem("multiprocessor")
        .gives("id", "Plan | Budget review");
    Given.batch(BATCH, "Align reads,1,3", "Stage data,,", "Sort,1,4").isRefused("row 3", "empty");
  }

  @Test
  void refusesAnUnquotedCommaThatPushesOutAnEmptyCell() {
    Given.batch(BATCH + ",Notes", "a,1,2,5,", "b,2,3,").isRefused("row 2", "more cells");
    Given.batch(BATCH + ",Notes", "a,1,2,soon,", "b,2,3,").gives("duration", "2 | 3");
  }

  @Test
  void refusesMixedUnitsWhereverTheyAreNamed() {
    Given.batch("Job,Cores,Time,Unit", "a,1,4,h", "b,1,2,hours").says("times are in hours");
    Given.batch("Job,Cores,Time,Unit", "a,1,4,h", "b,1,30,min").isRefused("row 3", "one unit");
    Given.plan("Task,Qty,Unit,Days", "A,40,m,2", "B,8,h,1").gives("maxDuration", "2 | 1");
    Given.plan(PLAN + "Cost per day,Currency", "A,,4,2,1,USD", "B,,4,2,1,JPY")
        .isRefused("row 3", "JPY");
    Given.plan(PLAN + "Normal cost ($M),Crash cost ($)", "A,,4,2,1,1500000").isRefused("millions");
    Given.batch("Job,Size (GB),Hours", "a,2,8").isRefused("--column size=");
  }

  @Test
  void refusesPercentagesDatesAndClockTimesThatPassForNumbers() {
    Given.plan("Task,Days,Max reduction (%)", "A,40,25").isRefused("percentages");
    new Given(
            Books.of(
                book ->
                    Books.sheet(book, "Plan", "Task,Days,Reduction", "A,40,0.25")
                        .style(1, 2)
                        .format("0%")
                        .set()))
        .with("deadline", 9)
        .isRefused("25%");
    String headers = "Job,Ready time,Due date,Workload";
    Given.text(headers, "a,20260128,20260203,5").isRefused("20260128", "is a date");
    Given.text(headers, "a,0830,1245,5").isRefused("0830", "clock time");
    Given.text(headers, "a,1030,1245,5").gives("release", "1030");
  }

  @Test
  void asksWhatACostMeans() {
    Given.plan(PLAN + "Normal cost,Cost to crash", "A,,4,2,100,300")
        .isRefused("--column crashCost=", "--column extraCost=");
    Given.plan(PLAN + "Normal cost,Cost to crash", "A,,4,2,100,300")
        .column("extraCost", "Cost to crash")
        .gives("unitCost", "150");
    Given.plan(PLAN + "Rate ($)", "A,,4,2,80").isRefused("--column unitCost=E");
    Given.plan(PLAN + "Rate", "A,,4,2,$80").isRefused("--column unitCost=E");
    Given.plan(PLAN + "Normal cost per day,Crash cost per day", "A,,4,2,80,100")
        .isRefused("time worked");
  }

  @Test
  void readsOrdinaryCosts() {
    Given.plan(PLAN + "Cost per day", "A,,4,4,#DIV/0!", "B,,4,2,7").gives("unitCost", "- | 7");
    Given.plan(PLAN + "Cost per day", "A,,4,3,#DIV/0!").isRefused("not a number");
    Given.plan(PLAN + "Normal cost ($),Crash cost ($)", "A,,4,2,\"1,000\",\"3,000\"")
        .gives("unitCost", "1000");
  }

  @Test
  void asksAboutAnUnknownColumnThatMayHoldALimit() {
    Given.plan("Task,After,Days,Crash limit", "A,,10,8")
        .isRefused("--column minDuration=", "--column reduction=");
    Given.plan("Task,After,Days,Limit,Cost per day", "A,,10,8,5").isRefused("--column reduction=");
    Given.text("Job,Release,Due,Work,At least,At most", "a,0,9,5,2,3")
        .isRefused("--column minDuration=", "--column maxDuration=");
    Given.batch("Job,Duration,Arrives", "a,5,3")
        .problem("preemptive")
        .isRefused("--column release=");
    Given.batch("Job,Release,Duration,Budget", "a,0,5,2").isRefused("--budget");
    Given.batch("Job,Release,Duration,Max cut", "a,0,5,2")
        .with("budget", 5)
        .isRefused("Min duration");
    unrelated("Job,Time,Cost,Min resource,Upper limit", "a,5,1,1,2")
        .isRefused("--column maxResource=");
  }

  @Test
  void readsMachinesByRowAndExplainsMachinesByColumn() {
    String[] merged = {"Job,Machine,Time,Cost,Min resource", "a,M1,5,1,1", ",M2,6,1,1"};
    unrelated(merged).gives("duration", "[5, 6]");
    unrelated(merged).with("machines", 3).isRefused("2 machines", "drop the option");
    unrelated("Job,Time (M1),Time (M2),Cost,Min resource", "a,5,6,1,1")
        .isRefused("a row for every machine");
  }

  @Test
  void aJobIsNotTakenForTheUnknownHeader() {
    Given.plan("Vorgang,Vorgänger,Dauer", "B,,3", "D,B,4").isRefused("row 1", "Vorgänger");
    Given.plan("Vorgang,Vorgänger,Dauer", "B,,3", "D,B,4")
        .column("maxDuration", "C")
        .isRefused("--column after=\"Vorgänger\"");
    Given.plan("Hausbau,,", "Vorgang,Vorgänger,Dauer", "B,,3", "D,B,4")
        .column("maxDuration", "C")
        .column("after", "B")
        .gives("after", "- | [B]");
  }

  private static Given unrelated(String... lines) {
    return Given.text(lines).flag("--objective", "tadc");
  }
}
