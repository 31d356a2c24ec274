package dev.taut.problem.project.runs;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.check.Loads;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.check.ProjectChecker;
import dev.taut.scheduling.MachineNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

  private static int[][] machines(Placement placement) {
    Network network = placement.network();
    int[] sizes = new int[network.count];
    Arrays.setAll(sizes, job -> Loads.machinesOf(network.jobs.get(job), placement.mode()[job]));
    return MachineNames.of(sizes, placement.start(), placement.end());
  }
}
