package dev.taut.problem.crashing.exact;

import dev.taut.problem.crashing.bound.Column;
import dev.taut.problem.crashing.bound.ColumnGeneration;
import dev.taut.problem.crashing.bound.ForestRelaxation;
import dev.taut.problem.crashing.bound.PricedConstraint;
import dev.taut.problem.crashing.bound.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a subproblem hands down: the rules that matter, their prices, and its best columns. */
final class Heritage {
  private static final int RECENT_COLUMNS = 10;

  private final List<PricedConstraint> rules;
  private final double[] prices;
  private final List<int[]> columns;

  /** Starts with the standing rules, which are never dropped. */
  Heritage(List<PricedConstraint> standing) {
    rules = standing;
    prices = new double[standing.size()];
    columns = List.of();
  }

  Heritage(ColumnGeneration search, int standing) {
    int[] kept =
        IntStream.range(0, search.rules().size())
            .filter(rule -> rule < standing || search.matters(rule))
            .toArray();
    rules = Arrays.stream(kept).mapToObj(search.rules()::get).toList();
    prices = Arrays.stream(kept).mapToDouble(search::price).toArray();
    List<Column> all = search.columns();
    columns =
        Stream.concat(
                search.mixture().columns().stream(),
                all.stream().skip(Math.max(0, all.size() - RECENT_COLUMNS)))
            .distinct()
            .map(Column::times)
            .toList();
  }

  ColumnGeneration resume(ForestRelaxation relaxation, Windows windows, double cutoff) {
    List<Column> fitting =
        columns.stream()
            .filter(windows::contains)
            .map(times -> new Column(relaxation.grid(), times))
            .toList();
    return new ColumnGeneration(relaxation, windows, rules, prices, fitting, cutoff);
  }
}
