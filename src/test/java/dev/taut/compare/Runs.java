package dev.taut.compare;

import dev.taut.api.Status;
import dev.taut.compare.folder.Contender;
import dev.taut.compare.folder.Ending;
import dev.taut.compare.folder.Figures;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.folder.Platform;
import dev.taut.compare.folder.Proof;
import dev.taut.compare.folder.RunKey;
import dev.taut.compare.folder.Subject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Made-up runs, for the tests of statistics and views. */
public final class Runs {
  public static final Platform PLATFORM = new Platform("Taut 1", "one core", "node");

  private Runs() {}

  public static Subject subject(String path) {
    return new Subject(path, "", "multiprocessor", 5, "hash of " + path);
  }

  public static Contender contender(String solver) {
    return new Contender(solver, Map.of(Contender.TIME_LIMIT, "10"));
  }

  /** Returns a run with a schedule; the trail is pairs of a time and an objective. */
  public static FinishedRun solved(
      String file, String solver, double seconds, double bound, double... trail) {
    List<Figures.Step> steps =
        IntStream.range(0, trail.length / 2)
            .mapToObj(at -> new Figures.Step(trail[2 * at], trail[2 * at + 1]))
            .toList();
    double objective = trail[trail.length - 1];
    boolean proved = objective == bound;
    return run(
        file,
        solver,
        new Figures(
            proved ? Ending.PROVED : Ending.TIMED_OUT,
            proved ? Status.OPTIMAL : Status.FEASIBLE,
            proved ? Optional.of(Proof.PROVED_BY_A_SOLVER) : Optional.empty(),
            OptionalDouble.of(objective),
            OptionalDouble.of(bound),
            seconds,
            "",
            steps));
  }

  public static FinishedRun infeasible(String file, String solver, double seconds) {
    OptionalDouble none = OptionalDouble.empty();
    return run(
        file,
        solver,
        new Figures(
            Ending.INFEASIBLE,
            Status.INFEASIBLE,
            Optional.of(Proof.RECHECKED_WHOLE),
            none,
            none,
            seconds,
            "",
            List.of()));
  }

  public static FinishedRun failed(String file, String solver, String why) {
    return run(file, solver, Figures.broken(1, why));
  }

  /** Returns the same figures for another run, which ended at the given second. */
  public static FinishedRun as(
      FinishedRun run, Subject subject, Contender contender, long endedAt) {
    return new FinishedRun(
        new RunKey(subject, contender, 1),
        run.figures(),
        PLATFORM,
        Instant.ofEpochSecond(endedAt),
        1);
  }

  /** Returns two solvers on four instances, with most endings among them. */
  public static List<FinishedRun> mixed() {
    return List.of(
        solved("a.json", "exact", 4, 100, 2, 200, 4, 100),
        solved("a.json", "quick", 10, 100, 1, 125),
        solved("b.json", "exact", 3, 50, 3, 50),
        solved("b.json", "quick", 1, 50, 1, 50),
        failed("c.json", "exact", "exact failed: out of memory"),
        solved("c.json", "quick", 10, 9, 1, 10),
        infeasible("d.json", "exact", 0.001),
        infeasible("d.json", "quick", 0.005));
  }

  private static FinishedRun run(String file, String solver, Figures figures) {
    return new FinishedRun(
        new RunKey(subject(file), contender(solver), 1), figures, PLATFORM, Instant.EPOCH, 1);
  }
}
