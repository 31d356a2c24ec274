package dev.taut.problem.unrelated.table;

import dev.taut.document.Draft;
import dev.taut.document.JobColumns;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers a row per job and machine into jobs with a value per machine. */
final class MachineRows {
  /** Shorter names first, so that M2 comes before M10 whatever the order of the rows. */
  private static final Comparator<String> MACHINE_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private static final Pattern ITEM = Pattern.compile("(\\w+)\\[(\\d+)]");
  private static final int MACHINES_NAMED = 12;

  private final Table table;
  private final List<String> machines;
  private final Map<String, Map<String, Integer>> rowsOfJob = new LinkedHashMap<>();

  MachineRows(Table table) {
    this.table = table;
    List<String> labels = table.texts(UnrelatedLayout.MACHINE);
    this.machines =
        labels.stream().filter(label -> !label.isEmpty()).distinct().sorted(MACHINE_ORDER).toList();
    String above = "";
    for (int row = 0; row < table.size(); row++) {
      // A cell merged down a job's rows holds the id only in the first.
      String id = table.ids().get(row).isEmpty() ? above : table.ids().get(row);
      above = id;
      if (labels.get(row).isEmpty()) {
        table.fault(row, UnrelatedLayout.MACHINE, "the cell is empty", "name the machine");
      } else if (rowsOfJob
              .computeIfAbsent(id, job -> new LinkedHashMap<>())
              .put(labels.get(row), row)
          != null) {
        table.fault(
            row,
            UnrelatedLayout.MACHINE,
            "job "
                + Words.quote(id)
                + " has an earlier row for machine "
                + Words.quote(labels.get(row)),
            "keep one");
      }
    }
  }

  Draft draft(ObjBuilder document, Map<String, double[]> columns) {
    rowsOfJob.forEach(this::requireEveryMachine);
    table
        .given("--machines")
        .filter(given -> !given.equals(Integer.toString(machines.size())))
        .ifPresent(
            given ->
                table.fault(
                    -1,
                    UnrelatedLayout.MACHINE,
                    "it names "
                        + Words.count(machines.size(), "machine")
                        + ", but --machines is "
                        + given,
                    "drop the option"));
    columns.forEach(this::requireAllOrNone);
    Draft byRow = table.draft(document.build());
    table.requireSound();
    noteNumbering();
    List<int[]> rows =
        rowsOfJob.values().stream()
            .map(job -> machines.stream().mapToInt(job::get).toArray())
            .toList();
    JobColumns jobs = new JobColumns(rows.size()).texts("id", List.copyOf(rowsOfJob.keySet()));
    columns.forEach((name, values) -> jobs.add(name, job -> perMachine(rows.get(job), values)));
    document.put("machines", machines.size()).put("jobs", jobs.build());
    return new Draft(
        document.build(), byRow.places().compose(place -> inRow(place, rows)), byRow.faults());
  }

  private void requireEveryMachine(String id, Map<String, Integer> rows) {
    if (rows.size() < machines.size()) {
      String missing =
          machines.stream().filter(machine -> !rows.containsKey(machine)).findFirst().orElseThrow();
      table.fault(
          rows.values().iterator().next(),
          UnrelatedLayout.MACHINE,
          "job " + Words.quote(id) + " has no row for machine " + Words.quote(missing),
          "give every job a row for every machine");
    }
  }

  private void requireAllOrNone(String name, double[] values) {
    for (Map<String, Integer> rows : rowsOfJob.values()) {
      if (rows.values().stream().anyMatch(row -> !Double.isNaN(values[row]))) {
        rows.values().stream()
            .filter(row -> Double.isNaN(values[row]))
            .forEach(
                row ->
                    table.fault(
                        row,
                        Field.of(name, Field.Kind.NUMBER),
                        "the cell is empty, but not for the job's other machines",
                        "fill in all or none"));
      }
    }
  }

  private void noteNumbering() {
    if (IntStream.range(0, machines.size())
        .anyMatch(at -> !machines.get(at).equals(Integer.toString(at + 1)))) {
      table.note(
          "machines are numbered "
              + IntStream.range(0, Math.min(MACHINES_NAMED, machines.size()))
                  .mapToObj(at -> (at + 1) + " = " + Words.quote(machines.get(at)))
                  .collect(Collectors.joining(", "))
              + (machines.size() > MACHINES_NAMED ? " and so on" : ""));
    }
  }

  private static Node perMachine(int[] rows, double[] values) {
    return Double.isNaN(values[rows[0]])
        ? Node.Word.NULL
        : Node.of(Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
  }

  private static Place inRow(Place place, List<int[]> rows) {
    if (place.job() < 0) {
      return place;
    }
    int[] ofJob = rows.get(place.job());
    Matcher item = ITEM.matcher(place.field());
    return item.matches()
        ? Place.job(
            ofJob[Math.min(ofJob.length - 1, Integer.parseInt(item.group(2)))], item.group(1))
        : Place.job(ofJob[0], place.field());
  }
}
