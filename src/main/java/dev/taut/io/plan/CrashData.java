package dev.taut.io.plan;

import dev.taut.document.Draft;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.PlanRow;
import dev.taut.document.Words;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.document.table.TableLayout;
import dev.taut.problem.crashing.table.CrashingLayout;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A table of shortest durations and prices, whose rows name a plan's tasks by id or by name. */
final class CrashData implements TableLayout {
  private static final Field NORMAL =
      new Field(
          CrashingLayout.NORMAL.name(),
          Field.Kind.TIME,
          CrashingLayout.NORMAL.usual(),
          CrashingLayout.NORMAL.vague(),
          false,
          false);

  private final List<PlanRow> tasks;
  private final Map<String, Double> durations;

  /** By task id, its fields as a job of crashing. */
  final Map<String, Node> jobs = new HashMap<>();

  CrashData(List<PlanRow> rows, Map<String, Double> durations) {
    this.tasks = rows.stream().filter(row -> !row.isSummary()).toList();
    this.durations = durations;
  }

  @Override
  public List<Field> fields() {
    return new CrashingLayout()
        .fields().stream()
            .filter(field -> field.kind() != Field.Kind.LINKS)
            .map(field -> field.equals(CrashingLayout.NORMAL) ? NORMAL : field)
            .toList();
  }

  @Override
  public Draft read(Table table) {
    table.useDays();
    if (!CrashingLayout.canShorten(table)) {
      table.fault(
          -1,
          CommonFields.MIN_DURATION,
          "no column gives it",
          "head one \"Crash duration\", or pass --column minDuration=HEADER");
    }
    Map<String, List<PlanRow>> byName =
        tasks.stream().collect(Collectors.groupingBy(task -> looks(task.name())));
    Map<String, String> names = table.names();
    List<String> ids = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      String cell = table.ids().get(row);
      List<PlanRow> named = byName.getOrDefault(looks(names.getOrDefault(cell, cell)), List.of());
      boolean isId =
          durations.containsKey(cell)
              && (named.isEmpty() || named.stream().anyMatch(task -> task.id().equals(cell)));
      ids.add(isId || named.size() != 1 ? cell : named.get(0).id());
      if (!isId && named.size() != 1) {
        table.fault(
            row,
            CommonFields.ID,
            Words.quote(cell)
                + (named.isEmpty() ? " is no task of the plan" : " is the name of several tasks"),
            named.isEmpty()
                ? Words.nearest(cell, tasks.stream().map(PlanRow::name).toList())
                    .map(near -> "did you mean " + Words.quote(near) + "?")
                    .orElse("give a task's id or name")
                : "give its id");
      }
    }
    table.requireSound();
    double[] stated = table.numbers(NORMAL);
    double[] normal =
        ids.stream().mapToDouble(id -> Objects.requireNonNull(durations.get(id))).toArray();
    List<Node> priced = CrashingLayout.withoutLinks(table, normal).build().items();
    for (int row = 0; row < table.size(); row++) {
      if (!Double.isNaN(stated[row]) && stated[row] != normal[row]) {
        table.fault(
            row,
            NORMAL,
            Numbers.exact(stated[row])
                + " is not the plan's "
                + Numbers.exact(normal[row])
                + " days",
            "correct it, or drop the column");
      }
      if (jobs.put(ids.get(row), priced.get(row)) != null) {
        table.fault(row, CommonFields.ID, "an earlier row is for the same task", "keep one");
      }
    }
    Draft draft = table.draft(Node.object().build());
    table.requireSound();
    return draft;
  }

  private static String looks(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
