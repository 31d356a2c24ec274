package dev.taut.compare.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.taut.compare.Runs;
import dev.taut.compare.statistics.Scoreboard;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryTextTest {
  private static final Scoreboard MIXED = new Scoreboard(Runs.mixed(), List.of());

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void everyFormHasTheMeansAndSaysWhatTheyLeaveOut() {
    assertHas(
        SummaryText.plain(MIXED).replaceAll(" +", " "), "quick 3 10.00% 6.67% 1.000 s 1.600 s\n");
    assertHas(SummaryText.markdown(MIXED), "| exact | 4 | 2 | 1 | 0 | 0 | 0 | 0 | 1 |\n");
    assertHas(SummaryText.markdown(MIXED), "| exact | 1 | 2 |\n");
    assertHas(
        SummaryText.latex(MIXED), "quick & 3 & 10.00\\% & 6.67\\% & 1.000 s & 1.600 s \\\\\n");
    for (String text :
        List.of(SummaryText.plain(MIXED), SummaryText.markdown(MIXED), SummaryText.latex(MIXED))) {
      assertHas(text, "1 infeasible instance");
      assertHas(text, "1 run with no schedule");
      assertFalse(text.contains("different"), text);
    }
  }

  @Test
  void meansOverDifferentRunsAreFlagged() {
    Scoreboard uneven = new Scoreboard(Runs.mixed().subList(0, 3), List.of());
    assertHas(SummaryText.plain(uneven), "means cover different runs");
  }

  @Test
  void aContradictionNamesBothSides() {
    Scoreboard comparison =
        new Scoreboard(
            List.of(Runs.solved("a_1", "x", 1, 101, 1, 101), Runs.solved("a_1", "y", 1, 9, 1, 100)),
            List.of());
    assertHas(
        SummaryText.latex(comparison),
        "Contradiction on a\\_1: x with seed 1 claims the bound 101, but y with seed 1 has a checked schedule of 100.");
  }

  @Test
  void textStaysText() {
    assertEquals(
        "\\textbackslash{}input\\{a\\}\\$\\&\\#\\%\\textless{}", Latex.text("\\input{a}$&#%<"));
    assertEquals("a\\|b \\<i\\> \\[c\\](d) \\*", NumberTable.markdownText("a|b <i> [c](d) *"));
  }

  @Test
  void latexHoldsOnlyWhatItsDefaultFontsCanSet() {
    assertEquals(
        "gr\\\"{o}\\ss{}e \\'{\\i} {[U+4E2D]}{[U+1F600]}{[U+0105]} -{}-machines {*}",
        Latex.text("größe í 中😀ą --machines *"));
  }

  @Test
  void theCsvHasFullNumbersAndNoFormula() throws IOException {
    StringWriter text = new StringWriter();
    RunsCsv.write(
        new Scoreboard(
            List.of(
                Runs.solved("=1+1,\"a\".json", "x,y", 2, 2, 1, 3), Runs.infeasible("b", "x", 1)),
            List.of()),
        text);
    List<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(text.toString()).stream().toList();
    assertEquals(
        List.of("./=1+1,\"a\".json", "x,y", "1", "feasible", "3", "2", "0.3333333333333333", "2"),
        rows.get(0).getFields().subList(0, 8));
    assertEquals(
        List.of("b", "x", "1", "infeasible", "", "", "", "1"),
        rows.get(1).getFields().subList(0, 8));
    assertEquals(
        List.of("", "rechecked whole"), rows.stream().map(row -> row.getField("proof")).toList());
  }
}
