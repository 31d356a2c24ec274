package dev.taut.result;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.WholeNumbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The {@code schedule} and {@code cuts} fields of a result. */
public final class ScheduleDocument {
  private ScheduleDocument() {}

  public static void write(Schedule schedule, boolean withCuts, ObjBuilder document) {
    document.put("schedule", Node.list(schedule.runs(), ScheduleDocument::run));
    if (withCuts) {
      document.put(
          "cuts",
          Node.list(
              schedule.cuts(),
              cut ->
                  Node.object()
                      .put("job", cut.job())
                      .put("time", cut.time())
                      .put("amount", cut.amount())
                      .build()));
    }
  }

  /** Returns the document's schedule, unless it has no runs and no cuts. */
  public static Optional<Schedule> read(Fields document) {
    List<Run> runs = document.objects("schedule", ScheduleDocument::run);
    List<Cut> cuts =
        document.objects(
            "cuts",
            cut ->
                new Cut(cut.allowOthers().text("job"), cut.number("time"), cut.number("amount")));
    // A preemptive schedule has no runs if every job is cut away or has length 0.
    boolean absent =
        document.node("schedule").isEmpty() || (runs.isEmpty() && document.node("cuts").isEmpty());
    return absent ? Optional.empty() : Optional.of(new Schedule(runs, cuts));
  }

  private static Node run(Run run) {
    return Node.object()
        .put("job", run.job())
        .put("machines", new Node.Arr(new WholeNumbers(run.machines().size(), run.machines()::get)))
        .put("start", run.start())
        .put("end", run.end())
        .put("resource", run.resource())
        .build();
  }

  private static Run run(Fields fields) {
    fields.allowOthers().required("machines");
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
