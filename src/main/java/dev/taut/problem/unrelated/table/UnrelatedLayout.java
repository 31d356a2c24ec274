package dev.taut.problem.unrelated.table;

import dev.taut.document.Draft;
import dev.taut.document.JobColumns;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Field.Kind;
import dev.taut.document.table.Table;
import dev.taut.document.table.TableLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A row is a job on every machine alike or, with a column of machines, a job on one machine. */
public final class UnrelatedLayout implements TableLayout {
  static final Field MACHINE =
      Field.of("machine", Kind.TEXT).called("machine id|no|nr|number|name");
  private static final Pattern NAMES_MACHINE =
      Pattern.compile("(?i)(?<!\\p{L})(?:m|machine) ?\\d+\\b");
  private static final Field DURATION = CommonFields.DURATION.called(CommonFields.NORMAL_LENGTH);
  private static final Field UNIT_COST =
      CommonFields.UNIT_COST
          .called("resource cost|price, resource|unit unit|resource cost")
          .perhaps("cost, price")
          .required();
  private static final Field RATE =
      Field.of("rate", Kind.NUMBER).called("compression|reduction rate");
  private static final Field MIN_RESOURCE =
      Field.of("minResource", Kind.NUMBER)
          .called("minimum|least resource, min|minimum resources, resource min|minimum")
          .telling();
  private static final Field MAX_RESOURCE =
      Field.of("maxResource", Kind.NUMBER)
          .called("maximum|most resource, max|maximum resources, resource max|maximum|limit|cap")
          .telling();

  @Override
  public List<Field> fields() {
    return List.of(MACHINE, DURATION, UNIT_COST, RATE, MIN_RESOURCE, MAX_RESOURCE);
  }

  @Override
  public Draft read(Table table) {
    ObjBuilder document = Node.object();
    Optional<String> resource = table.given("--resource").or(() -> impliedResource(table));
    document.put("resource", resource);
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (Field field :
        List.of(
            DURATION,
            UNIT_COST,
            resource.equals(Optional.of("convex")) ? MIN_RESOURCE : RATE,
            MAX_RESOURCE)) {
      columns.put(field.name(), table.numbers(field));
    }
    if (!table.has(MAX_RESOURCE)) {
      table.ruleOut(MAX_RESOURCE, "max", "most", "upper", "limit", "cap");
    }
    if (table.has(MACHINE)) {
      return new MachineRows(table).draft(document, columns);
    }
    JobColumns jobs = new JobColumns(table.size()).texts("id", table.ids());
    columns.forEach(jobs::numbers);
    return table.draft(document.put("jobs", jobs.build()).build());
  }

  @Override
  public Optional<String> objection(List<String> headers) {
    List<String> perMachine =
        headers.stream().filter(header -> NAMES_MACHINE.matcher(header).find()).toList();
    return perMachine.size() < 2
        ? Optional.empty()
        : Optional.of(
            Words.quote(perMachine.get(0))
                + " and "
                + Words.quote(perMachine.get(1))
                + " are columns per machine, which are not read; add a column \"Machine\", and give each job a row for every machine");
  }

  private static Optional<String> impliedResource(Table table) {
    if (table.has(RATE) == table.has(MIN_RESOURCE)) {
      return Optional.empty();
    }
    String resource = table.has(RATE) ? "linear" : "convex";
    table.note("the columns are those of a " + resource + " resource");
    return Optional.of(resource);
  }

  @Override
  public List<Node> rows(Node.Obj document) {
    List<Node> jobs = TableLayout.super.rows(document);
    boolean differs =
        jobs.stream()
            .anyMatch(
                job -> ((Node.Obj) job).values().stream().anyMatch(Node.Arr.class::isInstance));
    if (!differs) {
      return jobs;
    }
    int machines = (int) ((Node.Num) document.get("machines").orElseThrow()).value();
    List<Node> rows = new ArrayList<>();
    for (Node job : jobs) {
      for (int machine = 0; machine < machines; machine++) {
        rows.add(onMachine((Node.Obj) job, machine));
      }
    }
    return rows;
  }

  private static Node onMachine(Node.Obj job, int machine) {
    ObjBuilder row = Node.object().put("machine", machine + 1);
    for (int at = 0; at < job.keys().size(); at++) {
      Node value = job.values().get(at);
      row.put(
          job.keys().get(at),
          value instanceof Node.Arr list
              ? list.items().get(Math.min(machine, list.items().size() - 1))
              : value);
    }
    return row.build();
  }
}
