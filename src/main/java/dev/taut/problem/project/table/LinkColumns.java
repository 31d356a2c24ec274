package dev.taut.problem.project.table;

import dev.taut.document.Tie;
import dev.taut.document.Words;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.problem.crashing.table.Precedence;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** A table's links, with their types and lags in the same cell or in columns of their own. */
final class LinkColumns {
  private static final Field LAG =
      Field.of("lag", Field.Kind.TIME).called("|link|dependency|predecessor lag|lags|lagtime");
  private static final Field TYPE =
      Field.of("linkType", Field.Kind.TEXT)
          .called("dependency|dep|predecessor|relation|relationship type, relationship");
  static final List<Field> FIELDS = List.of(LAG, TYPE);

  private LinkColumns() {}

  static List<List<Tie>> read(Table table, double[] durations) {
    if (!table.has(Precedence.AFTER) && !table.has(Precedence.BEFORE)) {
      return Precedence.of(table, durations).stream()
          .map(ids -> ids.stream().map(Tie::plain).toList())
          .toList();
    }
    Precedence.refuseUnreadDetails(table);
    Map<String, Set<Tie>> after = new HashMap<>();
    table.ids().forEach(id -> after.put(id, new LinkedHashSet<>()));
    for (Field field : List.of(Precedence.AFTER, Precedence.BEFORE)) {
      List<List<Tie>> ties =
          table.has(field) ? table.ties(field, row -> durations[row]) : List.of();
      boolean hasDetails = field.equals(Precedence.AFTER) == table.has(Precedence.AFTER);
      ties = hasDetails && !ties.isEmpty() ? detailed(table, ties) : ties;
      for (int row = 0; row < ties.size(); row++) {
        String own = table.ids().get(row);
        for (Tie tie : ties.get(row)) {
          Set<Tie> others = after.get(tie.job());
          if (others == null && tie.job().matches("(?i)start|end|finish")) {
            continue;
          }
          if (field.equals(Precedence.AFTER)) {
            Objects.requireNonNull(after.get(own)).add(tie);
          } else if (others == null) {
            table.fault(
                row,
                field,
                Words.quote(tie.job()) + " is no task's id",
                "correct it, or add that task");
          } else if (!tie.equals(Tie.plain(tie.job()))
              || others.stream().noneMatch(known -> known.job().equals(own))) {
            // A bare successor only repeats a link that its predecessors spell out.
            others.add(new Tie(own, tie.type(), tie.lag()));
          }
        }
      }
    }
    return table.ids().stream()
        .map(id -> List.copyOf(Objects.requireNonNull(after.get(id))))
        .toList();
  }

  /** A row's type and lag hold for all of its links. */
  private static List<List<Tie>> detailed(Table table, List<List<Tie>> ties) {
    double[] lags = table.numbers(LAG);
    List<String> types =
        table.has(TYPE) ? table.texts(TYPE) : Collections.nCopies(table.size(), "");
    return IntStream.range(0, table.size())
        .mapToObj(
            row -> {
              String type =
                  types
                      .get(row)
                      .toUpperCase(Locale.ROOT)
                      .replaceFirst("^([SF])(?:TART|INISH).TO.([SF])(?:TART|INISH).*", "$1$2");
              if (!ties.get(row).isEmpty() && !type.matches("|[SF][SF]")) {
                table.fault(
                    row,
                    TYPE,
                    Words.quote(types.get(row)) + " is not one link type",
                    "use FS, SS, FF or SF, or write each link as in 3SS+2");
              }
              return ties.get(row).stream()
                  .map(
                      tie ->
                          new Tie(
                              tie.job(),
                              type.matches("[SF][SF]") ? type : tie.type(),
                              tie.lag() == 0 && !Double.isNaN(lags[row]) ? lags[row] : tie.lag()))
                  .toList();
            })
        .toList();
  }
}
