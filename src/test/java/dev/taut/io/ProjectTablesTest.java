package dev.taut.io;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that only the general problem can honour. */
class ProjectTablesTest {
  @Test
  void onePersonDoesOneTaskAtATime() {
    Given.text("Task,Resource Names,Duration", "a,Kim,4", "b,\"kim,Lee\",5", "c,Lee[50%],2")
        .solvesTo(9);
    Given crews = Given.text("Task,Crew size,Duration", "a,2,4", "b,3,5");
    crews.isRefused("--capacity crew=");
    crews.flag("--capacity", "crew=4").solvesTo(9);
    Given.text("Task,Cranes,Duration", "a,1,4", "b,1,5")
        .flag("--capacity", "Cranes=1")
        .warnsOfNothing()
        .solvesTo(9);
  }

  @ParameterizedTest
  @CsvSource({
    "1FS+1 wk,13",
    "1SS+50%,6",
    "1FF-1d,4",
    "1SF+6,6",
    "1FS+4 hrs,8.5",
    "1FS+7 edays,13",
    "1-SS=P2D,6"
  })
  void linksKeepTheirTypesAndLags(String link, double makespan) {
    Given.text("ID,Duration,Predecessors", "1,4 days,", "2,4 days," + link).solvesTo(makespan);
  }

  @Test
  void dayAndMonthAreNeverGuessed() {
    String headers = "Task,Duration,Release date";
    Given.text(headers + ",Due", "a,1,1/3/27,", "b,1,2/3/27,4/3/27").isRefused("--date-order");
    Given.text(headers + ",Due", "a,1,Mon 1/3/27,", "b,1,8/3/27,9/3/27")
        .gives("release", "- | 5")
        .gives("due", "- | 7");
    Given.text(headers + ",Due", "a,1,\"March 1, 2027\",", "b,1,8-Mar-27,2027-03-09")
        .gives("due", "- | 7");
    Given.text("Task,Duration,Due", "a,1,2027-03-09").isRefused("--start-date");
  }

  @Test
  void finishedWorkIsNeitherMovedNorShortened() {
    Given.text(
            "Task,After,Duration,Crash time,Cost per day,% Complete,Start",
            "a,,5,1,1,100%,2027-03-01", "b,a,5,1,10,0%,2027-03-08")
        .flag("--deadline", "2027-03-10")
        .gives("due", "5 | -")
        .solvesTo(20);
    Given.text("Task,Hours,% Complete,Start", "a,8,0%,2027-03-01", "b,16,100%,2027-03-02")
        .gives("release", "- | 1");
  }

  @Test
  void eachFurtherDayHasItsOwnPrice() {
    Given.text("Task,Duration,1st day,2nd day", "a,5,9,1").with("deadline", 4).solvesTo(9);
    Given.text("Task,Duration (days),1st week", "a,15,9").with("deadline", 10).solvesTo(9);
  }

  @Test
  void aSummarysDatesHoldForItsTasks() {
    String headers = "ID,Outline Level,Days,Deadline,Resource Names";
    Given.text(headers, "1,1,5,4,", "2,2,2,,", "3,2,3,,", "4,1,1,,")
        .gives("due", "4 | 4 | -")
        .warnsOfNothing();
    Given.text(headers, "1,1,5,4,Kim", "2,2,2,9,")
        .warns("\"Deadline\": left out row 2")
        .warns("\"Resource Names\": left out row 2");
    Given.text(
            "ID,Outline Level,Days,Constraint Type,Constraint Date",
            "1,1,5,Start No Earlier Than,4",
            "2,2,2,As Soon As Possible,NA")
        .gives("release", "4");
  }

  @Test
  void aDueDateWithNoPriceForLatenessStaysALimit() {
    Given.text("Task,Days,Due,Penalty per day", "a,9,4,100", "b,2,3,")
        .gives("due", "- | 3")
        .gives("target", "4 | -");
  }

  @Test
  void tasksUnderWayMayShareAPerson() {
    Given begun =
        Given.text(
            "Task,Days,Start,Activity Status,Resources",
            "a,5,2027-03-01,In Progress,Kim",
            "b,4,2027-03-01,In Progress,Kim",
            "c,1,2027-03-08,Not Started,Kim");
    begun.warns("under way").solvesTo(6);
    begun.flag("--start-date", "2027-03-03").isRefused("began before --start-date");
  }

  @Test
  void peopleAreToldApartAsTheyAreWritten() {
    Given.text("Task,Days,Assigned to", "a,1,Kim & Lee", "b,1,kim.", "c,1,TBD", "d,1,R&D")
        .gives("uses", "{Kim: 1, Lee: 1} | {Kim: 1} | - | {R&D: 1}");
    Given.text("Task,Days,Assigned to", "a,1,\"Li, Jo; Li, Al\"")
        .gives("uses", "{Li, Jo: 1, Li, Al: 1}");
  }

  @Test
  void whatIsNotReadIsNamed() {
    Given.plan("Task,Duration,Risk,Empty", "a,5,high,").warns("\"Risk\"");
    Given.plan("Task,Duration,Due", "a,5,3").problem("crashing").warns("\"Due\"");
    Given.text("Job,Release,Due,Workload,Assigned to", "a,0,9,2,Kim")
        .isRefused("no problem honours");
  }

  @Test
  void aClustersAccountingIsReadAsItComes() {
    Given.batch("JobID|NCPUS|Elapsed", "7|1|1-00:00:01", "7.batch|1|00:00:09", "8|1|00:01:00")
        .gives("duration", "86401 | 60");
    Given.batch(
            "JobID   NCPUS    Elapsed",
            "------- ----- ----------",
            "7           1   00:00:09",
            "7.exte+     1   00:00:09")
        .gives("id", "7");
    Given.batch("Job id,CPUs,Time", "7,1,9", "7.batch,1,9", "7.0,1,9", "8,1,9", "8.1,1,9")
        .gives("id", "7 | 8 | 8.1");
    Given.batch("job,gpus,replicas,duration", "a,1,2,3").gives("size", "2");
  }
}
