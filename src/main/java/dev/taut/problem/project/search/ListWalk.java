package dev.taut.problem.project.search;

import dev.taut.scheduling.TabuList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A tabu walk from one activity list. Each step weighs one random move, and takes it if it costs no
 * more than a random allowance, whose mean is the temperature. A job that has just moved gets no
 * allowance.
 */
final class ListWalk {
  private static final int TENURE = 4;

  /** So many moves that lose are weighed first, to find the scale of the temperature. */
  private static final int SAMPLES = 40;

  /** The first temperature, as a share of a typical loss. */
  private static final double WARM = 0.05;

  /** The last temperature, as a share of the first. */
  private static final double COOLING = 0.1;

  private static final int REPAIRS = 2;

  private final SearchSpace space;
  private final ListDecoder decoder;
  private final BestList best;
  private final SplittableRandom random;
  private final ListMoves moves;
  private final TabuList tabu = new TabuList();
  private ActivityList current;
  private ActivityList trial;

  ListWalk(SearchSpace space, ListDecoder decoder, BestList best, SplittableRandom random) {
    this.space = space;
    this.decoder = decoder;
    this.best = best;
    this.random = random;
    moves = new ListMoves(space, random);
    current = new ActivityList(space.count);
    trial = new ActivityList(space.count);
  }

  /** Walks from the best list. */
  void walk(Epoch epoch) {
    best.fetch(decoder);
    current.copy(best.list);
    double[] losses = new double[SAMPLES];
    int sampled = 0;
    double temperature = 0;
    while (epoch.next()) {
      tabu.advance();
      int job = change();
      best.keep(trial);
      double loss = energy(trial) - energy(current);
      if (loss > 0 && sampled < SAMPLES) {
        losses[sampled++] = loss;
        if (sampled == SAMPLES) {
          Arrays.sort(losses);
          temperature = WARM * losses[SAMPLES / 2];
        }
      } else if (loss <= 0
          || (!tabu.isTabu(job)
              && loss
                  <= temperature
                      * Math.pow(COOLING, epoch.progress())
                      * random.nextExponential())) {
        tabu.forbid(job, Math.min(TENURE, space.count / 4));
        decoder.sorter.byTime(trial, false);
        ActivityList spare = current;
        current = trial;
        trial = spare;
      }
    }
  }

  /** Makes the trial a neighbour of the current list, and returns the job that changed. */
  private int change() {
    trial.copy(current);
    int place = random.nextInt(space.count);
    int job = trial.order[place];
    if (random.nextInt(space.flexible.length + space.contested) < space.flexible.length) {
      job = moves.rechoose(trial);
      if (random.nextBoolean()) {
        moves.rechoose(trial);
      }
    } else {
      moves.nudge(trial, place);
    }
    decoder.forward(trial, REPAIRS);
    if (space.paysForCuts) {
      Retiming.improve(space, decoder, trial);
    }
    return job;
  }

  private double energy(ActivityList list) {
    return list.objective + decoder.priceOfBreach * list.breach;
  }
}
