package dev.taut.problem.project.runs;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.check.Loads;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.check.PlacementRules;
import dev.taut.problem.project.check.ProjectChecker;
import dev.taut.scheduling.BareRuns;
import dev.taut.scheduling.MachineNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a placement out as runs. */
public final class Solutions {
  private Solutions() {}

  /** Returns the runs of a placement that overloads nothing, in the jobs' order. */
  public static Solution of(Placement placement) {
    Network network = placement.network();
    int[][] machines = machines(placement);
    List<Run> runs = new ArrayList<>(network.count);
    List<Node> costs = new ArrayList<>(network.count);
    List<Node> modes = new ArrayList<>(network.count);
    for (int at = 0; at < network.count; at++) {
      Job job = network.jobs.get(at);
      runs.add(
          Run.of(
              job.id(),
              machines[at],
              network.time(placement.start()[at]),
              network.time(placement.end()[at])));
      costs.add(Node.of(placement.cost(at).doubleValue()));
      modes.add(job.hasModes() ? Node.of(placement.mode()[at] + 1) : Node.Word.NULL);
    }
    Map<String, List<Node>> columns = new LinkedHashMap<>();
    columns.put(ProjectChecker.COST, costs);
    if (network.jobs.stream().anyMatch(Job::hasModes)) {
      columns.put(ProjectChecker.MODE, modes);
    }
    return new Solution(Schedule.of(runs), columns);
  }

  /**
   * Fills in the costs and the machines, and each mode that is the only one of its run's length.
   */
  public static Solution complete(Network network, Solution bare) {
    List<Job> jobs = BareRuns.jobs(bare, network.jobs, Job::id);
    Map<String, List<Node>> columns = new LinkedHashMap<>();
    List<Node> modes = Node.list(jobs.size(), at -> mode(network, jobs.get(at), bare, at)).items();
    columns.put(ProjectChecker.MODE, List.copyOf(modes));
    Placement placement = Placement.of(network, new Solution(bare.schedule(), columns));
    PlacementRules.objective(placement);
    int[] index = jobs.stream().mapToInt(job -> network.index.getOrDefault(job.id(), 0)).toArray();
    columns.put(
        ProjectChecker.COST,
        List.copyOf(
            Node.list(
                    jobs.size(),
                    at ->
                        bare.value(ProjectChecker.COST, at) == Node.Word.NULL
                            ? Node.of(placement.cost(index[at]).doubleValue())
                            : bare.value(ProjectChecker.COST, at))
                .items()));
    if (jobs.stream().noneMatch(Job::hasModes)) {
      columns.remove(ProjectChecker.MODE);
    }
    return BareRuns.withMachines(
        new Solution(bare.schedule(), columns),
        network.loads.machines.orElse(0),
        at -> Loads.machinesOf(jobs.get(at), placement.mode()[index[at]]));
  }

  private static Node mode(Network network, Job job, Solution bare, int run) {
    if (!job.hasModes() || bare.value(ProjectChecker.MODE, run) != Node.Word.NULL) {
      return bare.value(ProjectChecker.MODE, run);
    }
    double length = bare.runs().get(run).length();
    int[] fitting =
        IntStream.range(0, job.modes().size())
            .filter(
                mode -> Math.abs(job.modes().get(mode).duration() - length) < network.time(1) / 2)
            .toArray();
    return fitting.length == 1 ? Node.of(fitting[0] + 1) : Node.Word.NULL;
  }

  private static int[][] machines(Placement placement) {
    Network network = placement.network();
    int[] sizes = new int[network.count];
    Arrays.setAll(sizes, job -> Loads.machinesOf(network.jobs.get(job), placement.mode()[job]));
    return MachineNames.of(sizes, placement.start(), placement.end());
  }
}
