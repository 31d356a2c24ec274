package dev.taut.problem.windows.bound;

import dev.taut.core.Context;
import dev.taut.core.Solver;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.feasibility.Overload;
import dev.taut.problem.windows.timing.Jobs;
import java.util.List;
import java.util.Optional;

/** Certifies the optimum with preemption, or that the jobs do not fit even so. */
public final class PreemptiveBound implements Solver<WindowsInstance> {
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
    List<Jobs> parts = Jobs.parts(instance);
    for (Jobs jobs : parts) {
      Optional<Overload> overload = Overload.find(jobs);
      if (overload.isPresent()) {
        context.certify(Overload.KIND, overload.get().evidence());
        return;
      }
      if (!context.proceed()) {
        break;
      }
    }
    PriceCertificate certificate = new PriceCertificate();
    for (int part = 0; part < parts.size() && context.proceed(); part++) {
      Jobs jobs = parts.get(part);
      Relaxation.Solution relaxed =
          new Relaxation(jobs).solve(jobs.release, jobs.due, context::proceed);
      if (relaxed.bound() > 0 && Double.isFinite(relaxed.bound())) {
        certificate.add(jobs, relaxed.prices());
      }
    }
    context.certify(PriceCertificate.KIND, certificate.evidence());
  }
}
