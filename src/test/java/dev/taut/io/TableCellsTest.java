package dev.taut.io;

import dev.taut.io.table.DecimalMark;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a cell means: numbers, units, ids and predecessors. */
class TableCellsTest {
  private static Given durations(String... cells) {
    return Given.batch(
        Stream.concat(Stream.of("size;duration"), Arrays.stream(cells).map(cell -> "1;" + cell))
            .toArray(String[]::new));
  }

  private static Given after(String cell, String... ids) {
    return Given.plan(
        "Task\tDuration\tDepends on",
        Arrays.stream(ids).map(id -> id + "\t1\t").collect(Collectors.joining("\n")),
        "last\t1\t" + cell);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "2,5|2.5",
        "1.234,5|1234.5",
        "1,234.5|1234.5",
        "1 234,5|1234.5",
        "1'234.5|1234.5",
        "1,234,567|1234567",
        "1.234.567|1234567",
        "0,125|0.125",
        "1,00,000|100000",
        "1.5E+03|1500",
        ".5|0.5",
        "+3|3",
        "5 days|5",
        "2,5h|2.5",
        "3 days?|3",
        "1234,567|1234.567"
      })
  void readsANumberAsPeopleWriteIt(String cell, String value) {
    durations(cell).gives("duration", value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,500|--decimal",
        "1.500|--decimal",
        "2024-03-01|is a date",
        "3.4.2024|is a date",
        "1-Mar|is a date",
        "1:30|is a clock time",
        "2-04:00:00|is a clock time",
        "3-5|not a number",
        "1 2|not a number",
        "1,2,3|not a number",
        "5k|not a number",
        "50%|not a number",
        "1h 30m|not a number",
        "NaN|not a number",
        "1e999|not a number",
        "=B1*2|no saved value",
        "$5|is money",
        "-3|negative",
        "−3|negative"
      })
  void refusesWhatItCannotBeSureOf(String cell, String cause) {
    durations("4", cell).isRefused("row 3, column B \"duration\"", cause);
  }

  @Test
  void letsTheTableOrTheUserSettleTheDecimalMark() {
    durations("1,500", "2,25").gives("duration", "1.5 | 2.25");
    durations("1,500", "2.25").gives("duration", "1500 | 2.25").says("is read as 1500");
    durations("1,500").decimal(DecimalMark.POINT).gives("duration", "1500");
    durations("1,500").decimal(DecimalMark.COMMA).gives("duration", "1.5");
    durations("2.25").decimal(DecimalMark.COMMA).isRefused("does not fit --decimal comma");
    Given.batch("size,duration", "1,1.125").gives("duration", "1.125");
    Given.plan("id,Normal time,Crash time,Cost per day", "a,2,1,\"$1,500\"")
        .gives("unitCost", "1500");
  }

  @Test
  void convertsTimesAndNeverMixesMoney() {
    durations("5 days", "1 day", "0").gives("duration", "5 | 1 | 0").says("times are in days");
    durations("5 days", "2 weeks", "4 h")
        .gives("duration", "5 | 10 | 0.5")
        .says("5 days of 8 hours");
    durations("5", "2 weeks").isRefused("has a unit");
    Given.batch("size,Run time (h)", "1,5", "1,30 min").gives("duration", "300 | 30");
    Given.plan("id,Normal time (weeks),crash_days", "a,2,1").gives("maxDuration", "10");
    Given.plan("id,Normal time,Crash time", ",(weeks),(days)", "a,2,1").gives("maxDuration", "10");
    Given.plan("id,Normal time (days),Crash time,Cost per week", "a,2,1,5").gives("unitCost", "1");
    Given.plan("id,Normal time,Crash time,Normal cost,Crash cost", "a,2,1,$5,€7")
        .isRefused("€", "$");
    Given.plan("id,Normal time,Crash time,Normal cost ($000),Crash cost ($)", "a,2,1,5,7000")
        .isRefused("thousands");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A,B",
        "A; B",
        "A B",
        "AB",
        "A and B",
        "A & B",
        "a, b",
        "[A, B]",
        "['A', 'B']",
        "\"A\nB\"",
        "AFS, BFS+0d",
        "A,B,"
      })
  void splitsPredecessors(String cell) {
    after(cell, "A", "B").gives("after", "- | - | [A, B]");
  }

  @Test
  void keepsAnIdWhole() {
    after("Dig out, Lay pipe", "Dig out", "Lay pipe").gives("after", "- | - | [Dig out, Lay pipe]");
    after("Dig out Lay pipe", "Dig out", "Lay pipe").gives("after", "- | - | [Dig out, Lay pipe]");
    after("AB", "A", "B", "AB").gives("after", "- | - | - | [AB]");
    after("a,b;c", "a,b", "c").gives("after", "- | - | [a,b, c]");
    after("1.0 2", "1", "2.0").gives("id", "1 | 2 | last").gives("after", "- | - | [1, 2]");
    after("1.0", "1.0", "1.10").gives("id", "1.0 | 1.10 | last");
    after("Cafe\u0301\u00a0one", "Café one").gives("after", "- | [Café one]");
    after("0", "0").gives("after", "- | [0]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "–", "none", "None", "n/a", "0", "[]"})
  void knowsTheWordsForNoPredecessor(String cell) {
    after(cell, "A").gives("after", "- | -");
  }

  @Test
  void refusesLinksThatItCannotModelOrSplit() {
    for (String link : List.of("3SS+2", "3FS+2 days", "3FF", "3 SS")) {
      after(link, "3").problem("crashing").isRefused("row 3", "link type or a lag");
    }
    after("3+1", "3").isRefused("row 3", "3FS+2");
    after("ABC", "A", "AB", "BC", "C").isRefused("more than one way");
    after("12", "1", "2").isRefused("row 4", "\"12\"");
  }

  @Test
  void reportsSeveralFaultsTogether() {
    Given.batch("id,size,duration", "a,1,soon", "b,1,-2", "b,2.5,3", "d,,4")
        .isRefused(
            "row 2, column C", "soon", "row 3, column C", "row 4, column B", "row 5, column B");
  }
}
