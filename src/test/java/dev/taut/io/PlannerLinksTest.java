package dev.taut.io;

import org.junit.jupiter.api.Test;

/** However a planner keeps the links between tasks, none is lost. */
class PlannerLinksTest {
  @Test
  void readsPredecessorsSpreadOverColumns() {
    for (String headers :
        new String[] {"Predecessor 1,Predecessor 2", "Predecessors,Predecessor 2", "Depends on,"}) {
      Given.plan("Task,Days," + headers, "A,1,,", "B,1,,", "C,1,A,B")
          .gives("after", "- | - | [A, B]");
    }
    new Given(
            Books.of(book -> Books.sheet(book, "Plan", "Task,Days,After", "A,1", "B,1", "C,1,A,B")))
        .with("deadline", 9)
        .gives("after", "- | - | [A, B]");
    Given.plan("Task,Days,Nach 1,Nach 2", "A,1,,", "B,1,,", "C,1,A,B")
        .column("after", "Nach 1")
        .gives("after", "- | - | [A, B]");
    Given.plan("id,Days,c1,c2", "1,1,,2", "2,1,1,1")
        .column("after", "c1")
        .column("minDuration", "")
        .gives("after", "- | [1]");
  }

  @Test
  void joinsPredecessorsAndSuccessors() {
    Given.plan("Task,Predecessors,Successors,Days", "A,Start,B,4", "B,,C,3", "C,B,End,3")
        .gives("after", "- | [A] | [B]");
  }

  @Test
  void readsListsAsPeopleWriteThem() {
    Given.plan("Task,After,Days", "A,,1", "B,A: FS,1", "C,A + B,1", "D,\"A, B, and C\",1")
        .gives("after", "- | [A] | [A, B] | [A, B, C]");
  }

  @Test
  void readsALagOrALinkTypeInAnyPlace() {
    String headers = "Task,After,Type,Lag (days),Days";
    Given.plan(headers, "A,,FF&E,,1", "B,A,FS,0,1").gives("after", "- | [A]");
    Given.plan(headers, "A,,,,1", "B,A,FS,2,1").solvesTo(4);
    Given.plan(headers, "A,,,,1", "B,A,SS,,1").isRefused("row 3", "Type", "3SS+2");
    Given.plan(headers.replace("Type", "Link type"), "A,,,,1", "B,A,SS,,1").solvesTo(1);
    Given.plan(headers, "A,,,,1", "B,A: FS 2,,,1").solvesTo(4);
    Given.plan(headers, "A,,,,1", "B,A: FS 2,,,1")
        .problem("crashing")
        .isRefused("row 3", "--problem project");
  }

  @Test
  void readsTasksThatAreArrowsBetweenEvents() {
    Given.plan("Activity,Days", "1-2,4", "1-3,5", "2-3,2", "3-4,2")
        .gives("after", "- | - | [1-2] | [1-3, 2-3]")
        .says("arrow");
    Given.plan("Activity,From,To,Days", "A,1,2,4", "B,2,3,5").gives("after", "- | [A]");
    Given.plan("Activity,From,To,Days", "A,0,4,4", "B,4,9,5").gives("after", "- | -");
    Given.plan("Activity,Days", "1-1,4", "1-2,5", "2-3,2").gives("after", "- | - | -");
    Given.plan("Activity,Days", "1-2,4", "2-3,5").column("after", "").gives("after", "- | -");
    Given.plan("id,maxDuration", "1-2,4", "2-3,5").gives("after", "- | -");
  }

  @Test
  void givesASummarysLinksToItsTasks() {
    String headers = "ID,Outline Level,Duration,Predecessors";
    Given.plan(headers, "1,1,9 days,", "2,2,4 days,", "3,2,5 days,2", "4,1,1 day,3")
        .gives("id", "2 | 3 | 4")
        .says("row 2 (a summary)");
    Given.plan("WBS,Days,After", "1,9,", "1.1,4,", "1.2,5,1.1", "2,1,1.2")
        .gives("id", "1.1 | 1.2 | 2");
    Given.plan("ID,WBS,Days", "A,1,4", "B,1.1,4", "C,1.1,5").gives("id", "A | B | C");
    Given.plan(headers, "1,1,4,", "2,1,4,1", "3,2,4,", "4,2,4,", "5,1,1,2")
        .gives("after", "- | [1] | [1] | [3, 4]");
    Given.plan(headers, "1,1.0,4,", "2,2.0,4,").gives("id", "2");
    Given.plan(headers, "1,top,4,", "2,2,4,").warns("outline level");
    Given.plan(headers, "0,1,4,", "1,2,4,", "2,1,1,0").gives("after", "- | [1]");
    Given.plan(headers, "1,1,4,", "2,2,4,1").isRefused("row 3", "is a summary");
    Given.plan(headers, "1,1,4,", "2,2,4,", "3,2,4,", "4,1,1,1SS").isRefused("summary's start");
    Given.plan(headers, "1,1,4,", "2,1,4,1FF", "3,2,4,", "4,2,4,").isRefused("summary's finish");
    Given.plan("ID,Name,Days,After", "1,Plan,1,", "2,Build,4,1", "3,   Dig,4,")
        .gives("after", "- | [1]");
    Given.plan("ID,Summary,Days,After", "1,No,1,", "2,Yes,4,1", "3,No,4,")
        .isRefused("Outline Level");
  }

  @Test
  void blanksThatLineCellsUpAreNoOutline() {
    Given.plan("Task, After, Days", "Dig,    -, 1", "Pour,   Dig, 1", "Go,     Pour, 1")
        .gives("after", "- | [Dig] | [Pour]");
  }

  @Test
  void aLinkWithAnInactiveTaskIsNamed() {
    Given.plan("ID,Active,Days,After", "1,Yes,1,", "2,No,1,1", "3,Yes,1,2")
        .gives("after", "- | -")
        .warns("inactive");
  }

  @Test
  void asksRatherThanLoseALink() {
    Given.plan("Task,Predecesors,Days", "A,Begin,1", "B,A,1").isRefused("--column after=");
    Given.plan("Task,After,Days", "A,,1", "B,,1", "C,A,1", ",B,").isRefused("row 5", "one cell");
    Given.plan("Name,Days,After", "Dig,1,", "Pour,1,1").isRefused("--column id=");
    Given.plan("Name,Days,After", "Dig,1,", "Pour,1,1").column("id", "").gives("after", "- | [1]");
    Given.plan("Days,After", "1,", "Phase 2:,", "1,", "1,2").isRefused("add a column of ids");
  }
}
