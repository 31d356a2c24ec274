package dev.taut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.document.Node;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class TextFormatsTest {
  static final String LOG =
      String.join(
          "\n",
          "; Version: 2.2",
          "; MaxNodes: 4",
          "; MaxProcs: 16",
          job(1, 50, 4, 8),
          job(2, 70, -1, 2),
          job(3, -1, 1, 1),
          job(4, 9, -1, -1),
          job(5, 0, 1, 1),
          job(6, 5, 32, 32));
  static final String GRAPH = "3\n0 0 0\n1 4 1 0\n2 5 1 0\n3 6 2 1 2\n4 0 1 3\n# made up";

  private static String job(int id, int time, int used, int requested) {
    return id + " 0 0 " + time + " " + used + " -1 -1 " + requested + " -1".repeat(10);
  }

  @Test
  void readsBothKindsOfStripFile() {
    Given.text("\uFEFF2 \r", "10\t20\r", "3 7\r", "", "10 1.5 # wide\r")
        .gives("size", "3 | 10")
        .gives("duration", "7 | 1.5");
    Given.text("2", "10", "1 3 4", "2 5 6").gives("size", "3 | 5").warnsOfNothing();
    Given.text("2", "10", "7 3 4", "9 5 6")
        .format(Format.STRIP)
        .gives("id", "7 | 9")
        .gives("size", "3 | 5");
    Given.text("2", "10", "70 3 4", "90 5 6").gives("size", "3 | 5").warns("strip-copies");
  }

  @Test
  void readsItemsWithCopies() {
    Given.text("2", "10", "7 3 1", "9 5 2")
        .gives("size", "7 | 9 | 9")
        .gives("duration", "3 | 5 | 5")
        .warns("--format strip");
    Given.text("2", "10", "7 30 1", "9 5 2").gives("size", "7 | 9 | 9").warnsOfNothing();
    Given.text("2", "10", "1 3 1", "2 5 2").format(Format.STRIP_COPIES).gives("size", "1 | 2 | 2");
    Given.text("5", "10", "7 3 1", "7 5 2").isRefused("promises 5 jobs and the file has 2");
    Given.text("2", "10", "7 3 1", "7 5 1e9").isRefused("2,000,000");
  }

  @Test
  void refusesABrokenStripFile() {
    Given.text("3", "10", "3 7", "4 1").isRefused("promises 3 jobs and the file has 2");
    Given.text("2", "10", "3 7", "1 4 1").isRefused("line 4", "give width and height");
    Given.text("2", "10", "3 7", "4 x").isRefused("line 4", "\"x\" is not a number");
    Given.text("2", "10", "3 7", "11 2").isRefused("line 4, size", "11");
    Given.text("99999999999", "10", "3 7").isRefused("line 1", "limit");
  }

  @Test
  void readsParallelMachines() {
    Given.text("c a comment", "p p_cmax 3 2", "5 4", "3 0")
        .gives("duration", "5 | 4 | 3")
        .gives("size", "1 | 1 | 1");
    Given.text("p p_cmax 2 2", "5 4").gives("duration", "5 | 4");
    Given.text("p p_cmax 2 2", "5 0 0").gives("duration", "5 | 0");
    Given.text("p p_cmax 3 2", "5 4 0").isRefused("after 2 of 3");
    Given.text("p p_cmax 1 2", "5 4 0").isRefused("promises 1 job and the file has 2");
  }

  @Test
  void readsALogAndCountsWhatItLeavesOut() {
    Given log =
        Given.text(LOG)
            .gives("id", "1 | 2 | 5")
            .gives("size", "4 | 2 | 1")
            .warns("left out 3 unusable jobs");
    assertEquals(Optional.of(Node.of(16)), log.read().document().get("machines"));
    Given.text(job(1, 5, 2, 2)).isRefused("--machines");
    Given.text(LOG).with("machines", 3).isRefused("line 4, size");
    Given.text(LOG, "7 0 0 12").isRefused("line 10", "all 18 fields");
  }

  @Test
  void oneStrayByteGarblesNoOtherLetter() {
    String bytes = "id,size,duration\n\u00c3\u00a9t\u00c3\u00a9,1,1\ncaf\u00e9,1,1\n";
    new Given(bytes.getBytes(StandardCharsets.ISO_8859_1))
        .with("machines", 1)
        .gives("id", "été | café")
        .says("Windows-1252");
  }

  @Test
  void undoesGzip() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(LOG.getBytes(StandardCharsets.UTF_8));
    }
    new Given(packed.toByteArray()).gives("duration", "50 | 70 | 0");
    new Given(Arrays.copyOf(packed.toByteArray(), packed.size() - 12)).isRefused("cut short");
  }

  @Test
  void readsATaskGraphWhetherOrNotItCountsTheDummies() {
    Given.plan(GRAPH).gives("after", "- | - | [1, 2]").gives("minDuration", "4 | 5 | 6");
    Given.plan("5" + GRAPH.substring(1)).gives("id", "1 | 2 | 3");
    Given.plan("3", "0 0 0", "1 4 1 0", "2 5 1 0").isRefused("promises 3 tasks");
    Given.plan(GRAPH.replace("2 1 2", "3 1 2")).isRefused("line 5", "3 predecessors");
    Given.plan(GRAPH.replace("2 1 2", "2 1 9")).isRefused("line 5, after", "9");
    Given.text(GRAPH).isRefused("--deadline");
  }

  @Test
  void callsOtherFilesWhatTheyAre() {
    new Given(new byte[0]).isRefused("the file is empty");
    Given.text("\uFEFF ", ",,,").isRefused("the file is empty");
    new Given(new byte[] {1, 0, 0, 9, 4, 7}).isRefused("neither text nor");
    new Given(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}).isRefused(".xls");
    Given.text("[{}]").isRefused("not an object");
    Given.text("{\"jobs\": []}").isRefused("--problem");
    Given.text("{\"problem\": \"crashin\"}").isRefused("did you mean \"crashing\"?");
    Given.text("id,duration").format(Format.STRIP).isRefused("line 1", "not a number");
  }
}
