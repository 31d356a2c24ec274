package dev.taut.portfolio;

import dev.taut.api.Heuristic;
import dev.taut.api.InvalidInputException;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.portfolio.child.ChildFailure;
import dev.taut.portfolio.child.ProgramRun;
import dev.taut.problem.Posed;
import dev.taut.solver.Context;
import java.util.Map;
import java.util.Optional;

/** A user's own solver. It offers schedules, and claims no bound. */
public sealed interface Guest {
  String name();

  /** Runs it to its end. */
  void run(Posed<?> posed, Settings settings, Context context);

  /** A command for the system's shell. */
  record Program(String name, String command) implements Guest {
    /** Reads {@code NAME=COMMAND}. */
    public static Program parse(String flag) {
      String[] parts = flag.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new InvalidInputException(
            "--program: "
                + Words.quote(flag)
                + " has no command; write NAME=COMMAND, as in --program 'mine=python3 mine.py'");
      }
      return new Program(parts[0].strip(), parts[1]);
    }

    @Override
    public void run(Posed<?> posed, Settings settings, Context context) {
      ProgramRun.run(
          command,
          Map.of(
              "TAUT_TIME_LIMIT", Numbers.exact(settings.timeLimit()),
              "TAUT_SEED", Long.toString(settings.seed()),
              "TAUT_THREADS", Integer.toString(settings.threads())),
          posed,
          context);
    }
  }

  /** An object in this process. */
  record Embedded(String name, Heuristic heuristic) implements Guest {
    @Override
    public void run(Posed<?> posed, Settings settings, Context context) {
      heuristic.solve(
          posed.instance(),
          new Heuristic.Search() {
            @Override
            public boolean proceed() {
              return context.nextIteration();
            }

            @Override
            public boolean offer(Schedule schedule) {
              try {
                return context.offer(posed.accepted(Solution.of(schedule)));
              } catch (Rejection wrong) {
                throw new ChildFailure(
                    "it offered a schedule in which " + wrong.getMessage(), false);
              }
            }

            @Override
            public Optional<Schedule> best() {
              return context.bestSchedule();
            }

            @Override
            public double bestObjective() {
              return context.bestObjective();
            }

            @Override
            public long seed() {
              return context.seed();
            }
          });
    }
  }
}
