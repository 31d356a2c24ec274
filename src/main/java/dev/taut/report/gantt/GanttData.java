package dev.taut.report.gantt;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Tolerance;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.ObjBuilder;
import dev.taut.document.PlanRow;
import dev.taut.document.Tie;
import dev.taut.document.Words;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Backdrop.JobNote;
import dev.taut.problem.Review;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The document that {@code model.js} reads: the earliest runs that fit a page, and their jobs. */
final class GanttData {
  /** A run costs this much room, and each block of its machines costs 1. */
  private static final int ROOM_PER_RUN = 8;

  private final Schedule schedule;
  private final Backdrop backdrop;
  private final Labels labels;
  private final Set<String> chain;
  private final Map<String, PlanRow> rows = new HashMap<>();
  private final Map<String, Integer> jobs = new LinkedHashMap<>();
  private final List<Run> runs = new ArrayList<>();
  private final List<int[]> blocks = new ArrayList<>();

  /** Takes runs in order of start until the room is used. */
  GanttData(Schedule schedule, Backdrop backdrop, Labels labels, int room) {
    this.labels = labels;
    this.chain = Set.copyOf(labels.review().chain());
    if (schedule.runs().size() * ROOM_PER_RUN < room / 2) {
      labels
          .outline()
          .forEach(
              row -> {
                rows.put(row.id(), row);
                jobs.put(row.id(), jobs.size());
              });
    }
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
    document
        .put("facts", Node.list(List.copyOf(labels.review().facts().keySet()), Node::of))
        .put("dates", Node.list(labels.review().dates(), Node::of));
    backdrop.deadline().ifPresent(deadline -> document.put("deadline", brief(deadline)));
    return document
        .put(
            "jobs",
            Node.list(List.copyOf(jobs.keySet()), id -> job(id, notes.get(id), cuts.get(id))))
        .put("runs", Node.list(IntStream.range(0, runs.size()).boxed().toList(), this::run))
        .build();
  }

  private Node job(String id, @Nullable JobNote note, @Nullable List<Cut> cuts) {
    ObjBuilder job = labelled(id);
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
  private ObjBuilder labelled(String id) {
    PlanRow row = rows.get(id);
    String name = row != null ? row.name() : labels.names().getOrDefault(id, id);
    ObjBuilder job = Node.object().put("id", Words.printable(name));
    if (!name.equals(id)) {
      job.put("key", Words.printable(id));
    }
    if (row != null) {
      job.put("level", row.level()).put("summary", row.isSummary() ? 1 : 0);
    }
    if (chain.contains(id)) {
      job.put("critical", 1);
    }
    Review review = labels.review();
    if (!review.facts().isEmpty()) {
      job.put(
          "facts",
          Node.list(
              List.copyOf(review.facts().values()),
              texts -> Node.of(Words.printable(texts.getOrDefault(id, "")))));
    }
    List<Tie> ties =
        review.ties().getOrDefault(id, List.of()).stream()
            .filter(tie -> jobs.containsKey(tie.job()))
            .toList();
    if (ties.stream().anyMatch(tie -> !tie.equals(Tie.plain(tie.job())))) {
      job.put(
          "types",
          Node.list(
              ties,
              tie ->
                  Node.of(
                      tie.type()
                          + (tie.lag() == 0
                              ? ""
                              : (tie.lag() > 0 ? "+" : "") + Numbers.brief(tie.lag())))));
    }
    return job;
  }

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
