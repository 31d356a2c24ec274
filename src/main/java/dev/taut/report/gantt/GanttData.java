package dev.taut.report.gantt;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Tolerance;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Backdrop.JobNote;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The document that {@code model.js} reads: the earliest runs that fit a page, and their jobs. */
final class GanttData {
  /** A run costs this much room, and each block of its machines costs 1. */
  private static final int ROOM_PER_RUN = 8;

  private final Schedule schedule;
  private final Backdrop backdrop;
  private final Map<String, Integer> jobs = new LinkedHashMap<>();
  private final List<Run> runs = new ArrayList<>();
  private final List<int[]> blocks = new ArrayList<>();

  /** Takes runs in order of start until the room is used. */
  GanttData(Schedule schedule, Backdrop backdrop, int room) {
    this.schedule = schedule;
    this.backdrop = backdrop;
    long used = 0;
    for (Run run :
        schedule.runs().stream()
            .sorted(Comparator.comparingDouble(Run::start).thenComparingDouble(Run::end))
            .toList()) {
      if (used >= room) {
        return;
      }
      int[] held = Blocks.of(run.machines());
      used += ROOM_PER_RUN + held.length / 2;
      jobs.putIfAbsent(run.job(), jobs.size());
      runs.add(run);
      blocks.add(held);
    }
    // A job that was cut to nothing may have no run.
    backdrop.jobs().forEach(note -> jobs.putIfAbsent(note.id(), jobs.size()));
  }

  List<Run> runs() {
    return runs;
  }

  Node document() {
    Map<String, JobNote> notes = new HashMap<>();
    backdrop.jobs().forEach(note -> notes.put(note.id(), note));
    Map<String, List<Cut>> cuts = schedule.cuts().stream().collect(Collectors.groupingBy(Cut::job));
    ObjBuilder document = Node.object().put("machines", backdrop.machines());
    backdrop.deadline().ifPresent(deadline -> document.put("deadline", brief(deadline)));
    return document
        .put(
            "jobs",
            Node.list(List.copyOf(jobs.keySet()), id -> job(id, notes.get(id), cuts.get(id))))
        .put("runs", Node.list(IntStream.range(0, runs.size()).boxed().toList(), this::run))
        .build();
  }

  private Node job(String id, @Nullable JobNote note, @Nullable List<Cut> cuts) {
    ObjBuilder job = Node.object().put("id", Words.printable(id));
    if (note != null) {
      note.release().ifPresent(time -> job.put("release", brief(time)));
      note.due().ifPresent(time -> job.put("due", brief(time)));
      if (!Tolerance.same(note.timeCut(), 0)) {
        job.put("cut", brief(note.timeCut()));
      }
      if (note.cost() > 0) {
        job.put("cost", brief(note.cost()));
      }
      if (!note.after().isEmpty()) {
        job.put(
            "after", note.after().stream().filter(jobs::containsKey).mapToInt(jobs::get).toArray());
      }
    }
    if (cuts != null) {
      job.put(
          "cuts",
          Node.list(cuts, cut -> new Node.Arr(List.of(brief(cut.time()), brief(cut.amount())))));
    }
    return job.build();
  }

  /** Returns job, start, end, length, resource and blocks: a list, since there may be very many. */
  private Node run(int at) {
    Run run = runs.get(at);
    return new Node.Arr(
        List.of(
            Node.of(Objects.requireNonNull(jobs.get(run.job()))),
            brief(run.start()),
            brief(run.end()),
            brief(run.length()),
            run.resource().isPresent() ? brief(run.resource().getAsDouble()) : Node.Word.NULL,
            Node.of(blocks.get(at))));
  }

  private static Node brief(double value) {
    return Double.isFinite(value) ? new Node.Num(value, Numbers.brief(value)) : Node.Word.NULL;
  }
}
