package dev.taut.tradeoff;

import dev.taut.api.Instance;
import dev.taut.api.Result;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Axis;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Traces one instance's curve with a race at each value. The time limit is for all of them. */
public final class Tradeoff<I extends Instance> {
  public static final int MOST_POINTS = 1000;

  /** A race needs some time, however little is left. */
  private static final double SHORTEST_RACE = 0.001;

  private final Posed<I> posed;
  private final Axis<I> axis;
  private final Settings settings;
  private final long began = System.nanoTime();
  private volatile boolean cancelled;
  private volatile @Nullable Race<I> running;

  /**
   * Starts the clock.
   *
   * @throws IllegalArgumentException if the problem has no axis
   */
  public Tradeoff(Posed<I> posed, Settings settings) {
    this.posed = posed;
    this.settings = settings;
    axis = posed.problem().axis().orElseThrow(IllegalArgumentException::new);
  }

  /**
   * Runs to the end.
   *
   * @param points how many at most, from 2 to {@link #MOST_POINTS}
   */
  public Curve run(OptionalInt points) {
    Problem<I> problem = posed.problem();
    Axis.Range range = axis.range(posed.instance());
    return new Tracer(new Races(), range, axis.canBeTooTight(), problem.checker().gap(), points)
        .trace(
            axis.name(),
            problem.checker().objectiveName(axis.at(posed.instance(), range.highest())));
  }

  /** Ends the run soon, with the curve as far as it is known. Any thread may call this. */
  public void cancel() {
    cancelled = true;
    Race<I> race = running;
    if (race != null) {
      race.cancel();
    }
  }

  public double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  private final class Races implements Trials {
    private long count;

    @Override
    public Result solve(Trials.Trial trial) {
      Posed<I> limited =
          new Posed<>(posed.problem(), axis.at(posed.instance(), trial.value()), posed.aside());
      // With a seed of its own, a second race at one value does not retread the first.
      Settings own =
          settings
              .withSeed(settings.seed() + count++)
              .withTimeLimit(Math.max(SHORTEST_RACE, Math.min(trial.seconds(), secondsLeft())));
      Race<I> race = new Race<>(limited, trial.start().map(own::withStart).orElse(own));
      race.explainNothing();
      race.knowBound("another point", trial.floor());
      running = race;
      if (cancelled) {
        race.cancel();
      }
      // Where a cancelled race stops depends on the clock, and a counted one must repeat.
      boolean firstWillDo = trial.anySchedule() && settings.iterations().isEmpty();
      return race.run(
          improvement -> {
            if (firstWillDo && improvement.objective().isPresent()) {
              race.cancel();
            }
          });
    }

    @Override
    public double secondsLeft() {
      return cancelled ? 0 : Math.max(0, settings.timeLimit() - seconds());
    }
  }
}
