package dev.taut.report.gantt;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Backdrop.JobNote;
import dev.taut.report.html.Page;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Schedules that show each feature of a chart, and their pages. */
record Samples(Schedule schedule, Backdrop backdrop) {
  private static final OptionalDouble NONE = OptionalDouble.empty();

  /** A wide job in two blocks, a preempted one, a window, a cut, precedence and a deadline. */
  static Samples everything() {
    List<Run> runs =
        List.of(
            Run.of("wide", new int[] {4, 1, 2}, 0, 10),
            Run.of("paused", 3, 0, 6),
            Run.of("paused", 1, 12, 20),
            Run.of("rushed", 3, 11, 17.5).withResource(7),
            Run.of("milestone", 2, 20, 20));
    List<JobNote> notes =
        List.of(
            new JobNote(
                "rushed", OptionalDouble.of(8), OptionalDouble.of(22), List.of("wide"), 3.5, 7),
            new JobNote("dropped", OptionalDouble.of(2), NONE, List.of(), 4, 4));
    return new Samples(
        new Schedule(runs, List.of(new Cut("dropped", 2, 4))),
        new Backdrop(4, OptionalDouble.of(24), notes));
  }

  /** Jobs of every size and very different lengths, each on the machines that are free first. */
  static Samples packed(int jobs, int machines, int widest) {
    SplittableRandom random = new SplittableRandom(1);
    double[] free = new double[machines];
    List<Run> runs = new ArrayList<>();
    for (int job = 0; job < jobs; job++) {
      int[] held =
          IntStream.range(0, machines)
              .boxed()
              .sorted(Comparator.comparingDouble(machine -> free[machine]))
              .limit(random.nextInt(1, widest + 1))
              .mapToInt(machine -> machine + 1)
              .toArray();
      double start = free[held[held.length - 1] - 1];
      double end = start + Math.ceil(Math.pow(1000, random.nextDouble()));
      Arrays.stream(held).forEach(machine -> free[machine - 1] = end);
      runs.add(Run.of("job " + job + "W".repeat(job % 9), held, start, end));
    }
    return new Samples(Schedule.of(runs), new Backdrop(machines, NONE, List.of()));
  }

  Path write(Path file) throws IOException {
    Page page = new Page("Sample", "");
    Gantt.addCharts(page, schedule, backdrop, Labels.NONE);
    return finish(page, file);
  }

  static Path finish(Page page, Path file) throws IOException {
    Gantt.addTable(page);
    try (Writer out = Files.newBufferedWriter(file)) {
      page.write(out);
    }
    return file;
  }
}
