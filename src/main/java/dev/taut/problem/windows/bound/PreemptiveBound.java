package dev.taut.problem.windows.bound;

import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.feasibility.CrowdedStretch;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Certifies the optimum with preemption, or that the jobs do not fit even so. */
public final class PreemptiveBound implements Solver<WindowsInstance> {
  /**
   * These take milliseconds, so a search that wins the race need not cost them their certificate.
   */
  private static final int FEW_JOBS = 2_000;

  @Override
  public String name() {
    return "bound";
  }

  @Override
  public String description() {
    return "the optimum with preemption, certified by prices on time";
  }

  @Override
  public void solve(WindowsInstance instance, Context context) {
    BooleanSupplier proceed = () -> context.proceed() || instance.jobCount() <= FEW_JOBS;
    List<Jobs> parts = Jobs.parts(instance);
    for (Jobs jobs : parts) {
      Optional<CrowdedStretch> overload = CrowdedStretch.find(jobs);
      if (overload.isPresent()) {
        context.certify(CrowdedStretch.KIND, overload.get().evidence());
        return;
      }
      if (!proceed.getAsBoolean()) {
        break;
      }
    }
    PriceCertificate certificate = new PriceCertificate();
    for (int part = 0; part < parts.size() && proceed.getAsBoolean(); part++) {
      Jobs jobs = parts.get(part);
      PreemptiveRelaxation.Optimum relaxed =
          new PreemptiveRelaxation(jobs).solve(jobs.release, jobs.due, proceed);
      if (relaxed.bound() > 0 && Double.isFinite(relaxed.bound())) {
        certificate.add(jobs, relaxed.prices());
      }
    }
    context.certify(PriceCertificate.KIND, certificate.evidence());
  }
}
