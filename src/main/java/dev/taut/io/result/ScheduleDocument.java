package dev.taut.io.result;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.catalog.Problems;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.WholeNumbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The {@code schedule} and {@code cuts} fields of a result. */
public final class ScheduleDocument {
  private ScheduleDocument() {}

  public static void write(Solution solution, boolean withCuts, ObjBuilder document) {
    document.put("schedule", Node.list(solution.runs().size(), at -> run(solution, at)));
    if (withCuts) {
      document.put(
          "cuts",
          Node.list(
              solution.schedule().cuts(),
              cut ->
                  Node.object()
                      .put("job", cut.job())
                      .put("time", cut.time())
                      .put("amount", cut.amount())
                      .build()));
    }
  }

  /** Returns the document's schedule, unless it has no runs and no cuts. */
  public static Optional<Solution> read(Fields document) {
    return read(document, true);
  }

  static Optional<Solution> read(Fields document, boolean needsMachines) {
    Map<String, List<Node>> columns = new LinkedHashMap<>();
    Problems.columns().forEach(name -> columns.put(name, new ArrayList<>()));
    List<Run> runs =
        document.objects(
            "schedule",
            run -> {
              columns.forEach((name, values) -> values.add(run.node(name).orElse(Node.Word.NULL)));
              if (needsMachines) {
                run.required("machines");
              }
              return run(run);
            });
    columns.values().removeIf(values -> values.stream().allMatch(Node.Word.NULL::equals));
    List<Cut> cuts =
        document.objects(
            "cuts",
            cut ->
                new Cut(cut.allowOthers().text("job"), cut.number("time"), cut.number("amount")));
    // A preemptive schedule has no runs if every job is cut away or has length 0.
    boolean absent =
        document.node("schedule").isEmpty() || (runs.isEmpty() && document.node("cuts").isEmpty());
    return absent ? Optional.empty() : Optional.of(new Solution(new Schedule(runs, cuts), columns));
  }

  private static Node run(Solution solution, int at) {
    Run run = solution.runs().get(at);
    ObjBuilder fields =
        Node.object()
            .put("job", run.job())
            .put(
                "machines",
                new Node.Arr(new WholeNumbers(run.machines().size(), run.machines()::get)))
            .put("start", run.start())
            .put("end", run.end())
            .put("resource", run.resource());
    solution
        .columns()
        .forEach(
            (name, values) -> {
              if (values.get(at) != Node.Word.NULL) {
                fields.put(name, values.get(at));
              }
            });
    return fields.build();
  }

  private static Run run(Fields fields) {
    fields.allowOthers();
    Run run =
        Run.of(
            fields.text("job"),
            fields.wholes("machines"),
            fields.number("start"),
            fields.number("end"));
    OptionalDouble resource = fields.optionalNumber("resource");
    return resource.isPresent() ? run.withResource(resource.getAsDouble()) : run;
  }
}
