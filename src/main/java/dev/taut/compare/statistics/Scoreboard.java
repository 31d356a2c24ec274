package dev.taut.compare.statistics;

import dev.taut.compare.folder.Contender;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.folder.Subject;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The finished runs of a folder, in an order that does not depend on when they ran. */
public final class Scoreboard {
  private static final Comparator<Contender> BY_NAME =
      Comparator.comparing(Contender::solver)
          .thenComparingDouble(Contender::timeLimit)
          .thenComparing(contender -> contender.describe());
  private static final Comparator<FinishedRun> BY_CONTENDER_AND_SEED =
      Comparator.<FinishedRun, Contender>comparing(run -> run.key().contender(), BY_NAME)
          .thenComparingLong(run -> run.key().seed());

  private final List<InstanceRuns> instances;
  private final List<Contender> contenders;
  private final Set<String> varyingSettings;
  private final List<Tally> summaries;
  private final int outdated;

  /**
   * Gathers runs. Those of an instance whose file has changed since are left out, and counted.
   *
   * @param current the instances as their files hold them now, as far as that is known; of any
   *     other file, the version that was solved last is taken to be current
   */
  public Scoreboard(Collection<FinishedRun> all, List<Subject> current) {
    Map<String, Subject> live = liveSubjects(all, current);
    Map<String, List<FinishedRun>> byInstance =
        all.stream()
            .filter(run -> live.containsKey(run.key().subject().key()))
            .sorted(BY_CONTENDER_AND_SEED)
            .collect(Collectors.groupingBy(run -> run.key().subject().key()));
    Map<String, List<Subject>> byFileName =
        live.values().stream().collect(Collectors.groupingBy(Subject::fileName));
    instances =
        live.values().stream()
            .filter(subject -> byInstance.containsKey(subject.key()))
            .map(
                subject ->
                    new InstanceRuns(
                        InstanceNames.of(
                            subject, byFileName.getOrDefault(subject.fileName(), List.of())),
                        byInstance.getOrDefault(subject.key(), List.of())))
            .sorted(Comparator.comparing(InstanceRuns::name))
            .toList();
    contenders = runs().map(run -> run.key().contender()).distinct().sorted(BY_NAME).toList();
    varyingSettings =
        contenders.stream()
            .flatMap(contender -> contender.settings().keySet().stream())
            .filter(
                name ->
                    contenders.stream().map(each -> each.settings().get(name)).distinct().count()
                        > 1)
            .collect(Collectors.toSet());
    summaries = contenders.stream().map(contender -> Tally.of(contender, instances)).toList();
    outdated = all.size() - (int) runs().count();
  }

  public List<InstanceRuns> instances() {
    return instances;
  }

  public List<Contender> contenders() {
    return contenders;
  }

  public Stream<FinishedRun> runs() {
    return instances.stream().flatMap(instance -> instance.runs().stream());
  }

  /** Returns the solver's name, with the settings in which the contenders differ. */
  public String label(Contender contender) {
    String differences = contender.describe(varyingSettings::contains);
    return contender.solver() + (differences.isEmpty() ? "" : " (" + differences + ")");
  }

  public List<Tally> summaries() {
    return summaries;
  }

  /** Returns how many runs are of instances that have changed since. */
  public int outdated() {
    return outdated;
  }

  /** Returns, by key, the current version of each file under each set of options. */
  private static Map<String, Subject> liveSubjects(
      Collection<FinishedRun> all, List<Subject> current) {
    Map<String, Subject> byOrigin = new TreeMap<>();
    Stream.concat(
            all.stream()
                .sorted(Comparator.comparing(FinishedRun::endedAt))
                .map(run -> run.key().subject()),
            current.stream())
        .forEachOrdered(
            subject -> byOrigin.put(subject.path() + "\n" + subject.options(), subject));
    Map<String, Subject> live = new TreeMap<>();
    byOrigin.values().forEach(subject -> live.putIfAbsent(subject.key(), subject));
    return live;
  }
}
