package dev.taut.problem.windows.feasibility;

import dev.taut.document.Node;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.check.NoFit;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.solver.Context;
import java.util.List;
import java.util.Optional;

/** Jobs that fit their windows in no order. */
public record Clash(List<Job> jobs) {
  /** Tells the race, with a certificate where there is one. */
  public void report(Context context) {
    Optional<CrowdedStretch> overload = CrowdedStretch.find(Jobs.of(jobs, 1));
    if (overload.isPresent()) {
      context.certify(NoFit.OVERLOAD, overload.get().evidence());
    } else if (jobs.size() <= NoFit.LARGEST_CLASH) {
      List<Node> ids = jobs.stream().<Node>map(job -> Node.of(job.id())).toList();
      context.certify(NoFit.CLASH, Node.object().put("jobs", new Node.Arr(ids)).build());
    } else {
      context.claimInfeasible(NoFit.clashReason(jobs));
    }
  }
}
