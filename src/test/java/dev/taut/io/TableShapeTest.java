package dev.taut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Which rows are jobs, which columns are fields, and which problem it is. */
class TableShapeTest {
  @Test
  void passesOverTitlesTotalsNotesAndOtherTables() {
    Given.plan(
            "Kitchen refit,,",
            "Duration,12 days",
            "",
            ",Task,Duration,Predecessors",
            ",Phase 1",
            ",A,2,",
            "",
            ",B,3,A",
            ",Total,5,",
            ",Ask Kim about the tiles.",
            "",
            ",Role,Rate,Hours",
            ",Fitter,40,8")
        .gives("id", "A | B")
        .says("row 9 (totals)")
        .warns("row 13 (another table)");
  }

  @Test
  void knowsTotalsByTheirSumsAndJobsByTheirValues() {
    Given.batch("id,size,duration", "a,1,2", "b,2,3", ",3,5").gives("id", "a | b");
    Given.batch("id,size,duration", "a,1,2", "b,2,3", "c,3,5").gives("id", "a | b | c");
    Given.batch("id,size,duration", "a,1,2", "sum,2,7", "Total station survey,1,1")
        .gives("id", "a | sum | Total station survey");
    Given.batch(
            "id,size,duration", "a,1,2", "Subtotal,1,2", "b,2,3", "Subtotal,2,3", "Grand total,3,5")
        .gives("id", "a | b");
  }

  @Test
  void neverDropsAJobThatLacksAValue() {
    Given.batch("id,size,duration", "a,1,2", "b").isRefused("row 3", "empty");
    Given.batch("id,size,duration", "a,1,2", "", "b,2,").isRefused("row 4", "empty");
    Given.batch("id,size,duration", "mesh,1,2", "", "solve,TBD,TBD", "plot,1,1")
        .isRefused("row 4", "TBD");
    Given.batch("id,size,duration", "Dig out,1,2", "Lay pipe,,", "Fill in,1,1")
        .isRefused("row 3", "empty");
    Given.batch("id,owner,size,duration", "mesh,Kim,1,2", "", "solve,Kim,,", "plot,Kim,1,1")
        .isRefused("row 4", "empty");
    Given.batch("id,size,duration", "a,1,2", ",1,7").isRefused("row 3", "id");
  }

  @Test
  void refusesRowsThatQuotesHaveSpoiled() {
    Given.batch("id,size,duration", "a,1,2,5").isRefused("row 2", "beyond the 3 headers");
    Given.batch("id,size,duration,note", "a,1,2,\"open", "b,1,2,x").isRefused("row 2", "quote");
    Given.batch("id,size,duration,note", "a,1,2, \"open", "b,1,2,x").isRefused("row 2", "quote");
    Given.batch("id, size, duration, note", "\"a, b\" , 1, 2, 5\" pipe", "c, 1, 2, \"two\nlines\"")
        .gives("id", "a, b | c");
    Given.batch("note\tid\tsize\tduration", "\t\"a \"\"b\"\" c\"\t1\t2").gives("duration", "2");
  }

  @Test
  void readsAHeaderOfTwoRows() {
    Given.plan(
            "Activity,Predecessor,Time (weeks),,Cost ($),",
            ",,Normal,Crash,Normal,Crash",
            "A,,4,2,100,160")
        .gives("minDuration", "2")
        .gives("unitCost", "30");
    Given.batch("id,size,duration", "-,-,[h]", "---,---,---", "a,1,2")
        .gives("id", "a")
        .says("times are in hours");
  }

  @Test
  void takesTheIdsThatThePredecessorsName() {
    Given.plan("ID,Activity,Duration,Predecessors", "1,A,2,", "2,B,2,A").gives("id", "A | B");
    Given.plan("Task name,#,Duration,Predecessors", "Dig,1,2,", "Fill,2,2,1").gives("id", "1 | 2");
    Given.plan("Task,Duration,Successors", "A,2,\"B,C\"", "B,2,C", "C,1,")
        .gives("after", "- | [A] | [A, B]");
    Given.batch("Cores,Runtime", "1,2", "1,2").gives("id", "1 | 2");
  }

  @Test
  void tellsTheProblemByItsHeadersOrAsks() {
    assertEquals(
        "project", Given.batch("Job,CPUs,Submit time,Run time", "a,1,5,2").read().problem().name());
    assertEquals(
        "preemptive", Given.batch("Job,Release,Duration", "a,1,2").read().problem().name());
    assertEquals("crashing", Given.plan("Job,Duration", "a,2").read().problem().name());
    Given.batch("Job,Duration", "a,2")
        .isRefused("--problem multiprocessor or --problem crashing or --problem preemptive");
    Given.batch("Job,Duration", "a,2").problem("multiprocessor").gives("size", "1");
    Given.text("Job,Release,Due,Duration", "a,3,9,2").solvesTo(5);
    Given.batch("Job,Release,Due,Workload", "a,0,9,2")
        .isRefused("--machines does not apply to windows");
    Given.batch("a,1,2", "b,2,3").isRefused("row 1", "--column FIELD=HEADER");
  }

  @Test
  void asksAboutAColumnThatMayMatter() {
    Given.batch("id,Cores,Nodes,duration", "a,4,1,2")
        .isRefused("--column size=Cores", "--column size=Nodes");
    Given.batch("id,Cores,Nodes,duration", "a,4,1,2").column("size", "nodes").gives("size", "1");
    Given.plan("id,duration,Wait for", "A,1,", "B,1,A").isRefused("--column after=\"Wait for\"");
    Given.plan("id,duration,Wait for", "A,1,", "B,1,A").column("after", "").gives("after", "- | -");
    Given.plan("id,duration,after,Rush days", "A,3,,2")
        .isRefused("--column minDuration=\"Rush days\"");
    Given.batch("id,release,duration,Cost", "A,0,3,2")
        .with("budget", 1)
        .isRefused("--column unitCost=Cost");
    Given.plan("id,duration", "A,3")
        .column("after", "Needs")
        .isRefused("no column is headed \"Needs\"");
    Given.plan("id,duration", "A,3").column("aftr", "id").isRefused("did you mean \"after\"?");
  }

  @Test
  void readsHeadersInAnotherLanguageOnceTheyAreNamed() {
    Given table = Given.plan("Työ;Edeltäjä;Kesto;Säästö;Hinta", "A;-;3;1;50", "B;A;2,5;0,2;70");
    table.isRefused("\"Kesto\"", "--column maxDuration=HEADER");
    table.column("duration", "Kesto").isRefused("may hold after", "may hold minDuration");
    table
        .column("after", "edeltaja")
        .column("reduction", "D")
        .column("unitCost", "Hinta")
        .gives("minDuration", "2 | 2.3")
        .gives("after", "- | [A]");
  }

  @Test
  void turnsCrashCostsIntoACostPerUnit() {
    String times = "id,Normal time,Crash time,";
    Given.plan(times + "Normal cost,Crash cost", "a,1,0.8,2200,2640").gives("unitCost", "2200");
    Given.plan(times + "Crash cost ($/day)", "a,5,3,40").gives("unitCost", "40");
    Given.plan(times + "Crash cost", "a,5,3,40")
        .isRefused("--column unitCost=\"Crash cost\"", "--column extraCost=\"Crash cost\"");
    Given.plan(times + "Crash cost", "a,5,3,40")
        .column("extraCost", "Crash cost")
        .gives("unitCost", "20");
    Given.plan(times + "Normal cost,Crash cost", "a,5,3,50,40")
        .isRefused("row 2", "below the normal cost", "--column unitCost=");
    Given.plan(times + "Normal cost,Crash cost,Slope", "a,5,3,50,90,7")
        .isRefused("7 is not the 20");
    Given.plan(times + "Cost per day", "a,5,3,").isRefused("the cell is empty");
    Given.plan(times + "Cost per day", "a,5,,", "b,2,2,-").gives("minDuration", "5 | 2");
    Given.plan(times + "Cost per day", "a,5,6,1").isRefused("row 2, column C", "6 is above");
  }

  @Test
  void gathersARowPerJobAndMachine() {
    String header = "job,machine,duration,unitCost,rate,maxResource";
    Function<List<String>, Given> table =
        rows -> Given.text(header, String.join("\n", rows)).flag("--objective", "tadc");
    table
        .apply(List.of("a,M10,9,1,1,2", "b,M2,6,1,1,2", "a,M2,8,1,1,2", "b,M10,7,1,1,2"))
        .gives("duration", "[8, 9] | [6, 7]")
        .says("1 = \"M2\"");
    table
        .apply(List.of("a,1,9,1,1,2", "a,2,6,1,1,2", "b,1,8,1,1,2"))
        .isRefused("row 4", "no row for machine \"2\"");
    table.apply(List.of("a,1,9,1,1,2", "a,1,6,1,1,2")).isRefused("row 3", "earlier row");
    table.apply(List.of("a,1,9,1,1,2", "a,2,-6,1,1,2")).isRefused("row 3, column C", "-6");
  }
}
