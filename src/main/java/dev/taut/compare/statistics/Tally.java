package dev.taut.compare.statistics;

import dev.taut.compare.folder.Contender;
import dev.taut.compare.folder.Ending;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.folder.Proof;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;

/**
 * One contender's counts and means. A mean takes in every run but those on infeasible instances; a
 * run with no schedule counts with a gap and a distance of 1, and with its whole time limit.
 *
 * @param averaged how many runs the means take in
 */
public record Tally(
    Contender contender,
    Map<Ending, Integer> endings,
    Map<Proof, Integer> proofs,
    int averaged,
    OptionalDouble gap,
    OptionalDouble distance,
    OptionalDouble timeToBest,
    OptionalDouble primalIntegral) {
  private record Sample(InstanceRuns instance, FinishedRun run) {}

  /** Sums up the contender's runs on these instances. */
  public static Tally of(Contender contender, List<InstanceRuns> instances) {
    Map<Ending, Integer> endings = new EnumMap<>(Ending.class);
    Map<Proof, Integer> proofs = new EnumMap<>(Proof.class);
    List<Sample> samples = new ArrayList<>();
    for (InstanceRuns instance : instances) {
      for (FinishedRun run : instance.runsOf(contender)) {
        endings.merge(run.figures().ending(), 1, Integer::sum);
        run.figures().proof().ifPresent(proof -> proofs.merge(proof, 1, Integer::sum));
        if (!instance.isInfeasible()) {
          samples.add(new Sample(instance, run));
        }
      }
    }
    return new Tally(
        contender,
        endings,
        proofs,
        samples.size(),
        mean(samples, (instance, run) -> run.figures().gap().orElse(1)),
        mean(samples, (instance, run) -> instance.distance(run)),
        mean(samples, InstanceRuns::timeToBest),
        mean(samples, InstanceRuns::primalIntegral));
  }

  public int count(Ending ending) {
    return endings.getOrDefault(ending, 0);
  }

  public int count(Proof proof) {
    return proofs.getOrDefault(proof, 0);
  }

  public int runs() {
    return endings.values().stream().mapToInt(Integer::intValue).sum();
  }

  private static OptionalDouble mean(
      List<Sample> samples, ToDoubleBiFunction<InstanceRuns, FinishedRun> measure) {
    return samples.stream()
        .mapToDouble(sample -> measure.applyAsDouble(sample.instance(), sample.run()))
        .average();
  }
}
