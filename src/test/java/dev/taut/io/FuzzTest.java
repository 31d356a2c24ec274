package dev.taut.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import dev.taut.document.json.JsonWriter;
import dev.taut.problem.Posed;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Damaged files give an instance or our own refusal. By hand, run it with -Dtaut.fuzz=300000. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("taut.fuzz", 400);
  private static final List<String> PIECES =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          "-",
          ".",
          "0",
          "-1",
          "1e308",
          "1e-320",
          "99999999999999999999",
          "2147483648",
          "NaN",
          "null",
          "[",
          "]",
          "{",
          "}",
          "(",
          "#",
          "'",
          "\\",
          "\0",
          "é",
          "٣",
          "\uD83D\uDE00",
          "Total",
          " days",
          "$",
          "1,500",
          "SS+2",
          "sep=",
          "id",
          "machine",
          "/",
          ":",
          "=",
          "\n\n");

  private static final String OUTLINE =
      "WBS,Outline level,Days,Unit,Lag,Pred 1,Pred 2,\n1,1,9,d,,,,\n1.1,2,4,d,0,,,\n1.2,2,5,d,,1.1,,\n2,1,1,d,,1.1,1.2,\nAverage,,3\n";
  private static final String ARROWS = "Activity,From,To,Days\n1-2,1,2,4\n1-3,1,3,5\n2-3,2,3,2\n";

  private final SplittableRandom random = new SplittableRandom(Long.getLong("taut.seed", 1));

  @Test
  void damagedFilesAreReadOrRefused() {
    List<Supplier<Given>> sources = new ArrayList<>();
    for (Posed<?> posed : Samples.all()) {
      String json = JsonWriter.line(posed.document());
      String csv = new InstanceCsv(posed).text();
      sources.add(() -> new Given(damaged(json)));
      sources.add(() -> Samples.withOptions(posed, damaged(csv)));
      sources.add(
          () ->
              Samples.withOptions(
                  posed, flipped(new Spelling(random.nextLong()).write(Samples.rows(posed)))));
    }
    String plan =
        "Plan\nTask,Name,Predecessors,Normal time (days),Crash time,Normal cost,Crash cost\nA,Dig,-,4,2,$100,$160\nB,Fill,A,3,3,50,50\nC,Top,\"A,B\",2.5,1,10,25\nTotal,,,9.5,6,160,235\n";
    Map<String, String> book =
        Books.unzip(
            Books.of(
                workbook ->
                    Books.sheet(workbook, "Plan", plan.replace("\"A,B\"", "AB").split("\n", -1))));
    for (int copy = 0; copy < 6; copy++) {
      sources.add(() -> new Given(damaged(plan)).with("deadline", 9));
      sources.add(() -> new Given(damaged(OUTLINE)).with("deadline", 9));
      sources.add(() -> new Given(damaged(ARROWS)).with("deadline", 9));
      sources.add(() -> new Given(damaged(TextFormatsTest.LOG)));
      sources.add(() -> new Given(damaged(TextFormatsTest.GRAPH)).with("deadline", 9));
      sources.add(() -> new Given(damaged("2\n10 20\n3 7\n4 1\n")));
      sources.add(() -> new Given(damaged("p p_cmax 3 2\n5 4 3 0\n")));
      sources.add(
          () ->
              new Given(damaged("3\n1 2 3\n"))
                  .format(List.of(Format.values()).get(random.nextInt(Format.values().length))));
    }
    sources.add(() -> new Given(withDamagedPart(book)).with("deadline", 9));
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      try {
        JsonWriter.line(sources.get(round % sources.size()).get().read().document());
        read++;
      } catch (InvalidInputException refused) {
        assertTrue(
            refused.getMessage().startsWith("file: ")
                && !refused.getMessage().contains("Exception"),
            refused::getMessage);
      }
    }
    assertTrue(read > ROUNDS / 20 && read < ROUNDS * 0.9, read + " were read");
  }

  private byte[] withDamagedPart(Map<String, String> book) {
    Map<String, String> parts = new LinkedHashMap<>(book);
    String name =
        List.of(
                "xl/worksheets/sheet1.xml",
                "xl/sharedStrings.xml",
                "xl/workbook.xml",
                "xl/styles.xml")
            .get(random.nextInt(4));
    parts.put(name, new String(damaged(parts.get(name)), StandardCharsets.UTF_8));
    return Books.zip(parts);
  }

  private byte[] damaged(String sound) {
    StringBuilder text = new StringBuilder(sound);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
      switch (random.nextInt(4)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        default -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private byte[] flipped(byte[] file) {
    file[random.nextInt(file.length)] = (byte) random.nextInt(256);
    return random.nextInt(5) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file;
  }
}
