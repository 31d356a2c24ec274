package dev.taut.compare.view;

import dev.taut.compare.folder.Ending;
import dev.taut.compare.folder.Proof;
import dev.taut.compare.statistics.Scoreboard;
import dev.taut.compare.statistics.Tally;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The summary of a comparison for a terminal, in Markdown and in LaTeX. */
public final class SummaryText {
  private SummaryText() {}

  public static String plain(Scoreboard comparison) {
    StringBuilder text = new StringBuilder(Remarks.scope(comparison) + "\n");
    if (!comparison.contenders().isEmpty()) {
      text.append('\n').append(endings(comparison).plain());
      text.append('\n').append(means(comparison).plain());
      text.append('\n').append(proofs(comparison).plain());
    }
    List<String> notes = notes(comparison);
    text.append(notes.isEmpty() ? "" : "\n");
    notes.forEach(note -> text.append(Words.printable(note)).append('\n'));
    return text.toString();
  }

  public static String markdown(Scoreboard comparison) {
    return forPaper(comparison, NumberTable::markdown, NumberTable::markdownText);
  }

  public static String latex(Scoreboard comparison) {
    return forPaper(comparison, table -> Latex.table(table.rows()), Latex::text);
  }

  /** Returns how many runs ended in each way. */
  static NumberTable endings(Scoreboard comparison) {
    return grid(
        comparison,
        Stream.concat(Stream.of("runs"), Stream.of(Ending.values()).map(Ending::label)),
        summary ->
            Stream.concat(Stream.of(summary.runs()), Stream.of(Ending.values()).map(summary::count))
                .map(String::valueOf));
  }

  /** Returns how many of the proofs rest on each kind of evidence. */
  static NumberTable proofs(Scoreboard comparison) {
    return grid(
        comparison,
        Stream.of(Proof.values()).map(Proof::label),
        summary -> Stream.of(Proof.values()).map(summary::count).map(String::valueOf));
  }

  static NumberTable means(Scoreboard comparison) {
    return grid(
        comparison,
        Stream.of("averaged", "mean gap", "from best known", "time to best", "primal integral"),
        summary ->
            Stream.of(
                String.valueOf(summary.averaged()),
                percent(summary.gap()),
                percent(summary.distance()),
                seconds(summary.timeToBest()),
                seconds(summary.primalIntegral())));
  }

  static String percent(OptionalDouble fraction) {
    return fraction.isPresent() ? Numbers.percent(fraction.getAsDouble()) : "-";
  }

  static String seconds(OptionalDouble time) {
    return time.isPresent() ? String.format(Locale.ROOT, "%.3f s", time.getAsDouble()) : "-";
  }

  private static String forPaper(
      Scoreboard comparison, Function<NumberTable, String> table, UnaryOperator<String> escape) {
    StringBuilder text = new StringBuilder();
    text.append(table.apply(endings(comparison)))
        .append('\n')
        .append(table.apply(means(comparison)))
        .append('\n')
        .append(table.apply(proofs(comparison)));
    Stream.concat(Stream.of(Remarks.scope(comparison) + "."), notes(comparison).stream())
        .forEach(note -> text.append('\n').append(escape.apply(note)).append('\n'));
    return text.toString();
  }

  private static List<String> notes(Scoreboard comparison) {
    return Stream.concat(
            Remarks.cautions(comparison).stream(), Remarks.contradictions(comparison).stream())
        .toList();
  }

  private static NumberTable grid(
      Scoreboard comparison, Stream<String> headers, Function<Tally, Stream<String>> cells) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("solver"), headers).toList());
    for (Tally summary : comparison.summaries()) {
      String label = Words.printable(comparison.label(summary.contender()));
      rows.add(Stream.concat(Stream.of(label), cells.apply(summary)).toList());
    }
    return new NumberTable(rows);
  }
}
