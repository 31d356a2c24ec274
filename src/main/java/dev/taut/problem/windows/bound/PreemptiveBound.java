package dev.taut.problem.windows.bound;

import dev.taut.document.Node;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.check.NoFit;
import dev.taut.problem.windows.check.PriceCertificate;
import dev.taut.problem.windows.feasibility.CrowdedStretch;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        context.certify(NoFit.OVERLOAD, overload.get().evidence());
        return;
      }
      if (!proceed.getAsBoolean()) {
        break;
      }
    }
    List<Double> times = new ArrayList<>();
    List<Double> prices = new ArrayList<>();
    for (int part = 0; part < parts.size() && proceed.getAsBoolean(); part++) {
      Jobs jobs = parts.get(part);
      PreemptiveRelaxation.Optimum relaxed =
          new PreemptiveRelaxation(jobs).solve(jobs.release, jobs.due, proceed);
      if (relaxed.bound() > 0 && Double.isFinite(relaxed.bound())) {
        append(jobs, relaxed.prices(), times, prices);
      }
    }
    context.certify(PriceCertificate.KIND, evidence(times, prices));
  }

  /** Returns the evidence of one part's prices. */
  public static Node.Obj evidence(Jobs jobs, PreemptiveRelaxation.Optimum relaxed) {
    List<Double> times = new ArrayList<>();
    List<Double> prices = new ArrayList<>();
    if (relaxed.bound() > 0 && Double.isFinite(relaxed.bound())) {
      append(jobs, relaxed.prices(), times, prices);
    }
    return evidence(times, prices);
  }

  private static Node.Obj evidence(List<Double> times, List<Double> prices) {
    return Node.object()
        .put("times", Node.list(times, Node::of))
        .put("prices", Node.list(prices, Node::of))
        .build();
  }

  /** Adds the prices of a part that lies after those added before, in the user's dates. */
  private static void append(Jobs jobs, TimePrices found, List<Double> times, List<Double> prices) {
    Map<Double, Double> dates = new HashMap<>();
    for (int job = 0; job < jobs.count; job++) {
      dates.put(jobs.release[job], jobs.source.get(job).release());
      dates.put(jobs.due[job], jobs.source.get(job).due());
    }
    for (int border = 0; border <= found.stretches(); border++) {
      double time = dates.getOrDefault(found.border(border), 0.0);
      if (times.isEmpty()) {
        times.add(time);
      } else if (time > times.get(times.size() - 1)) {
        times.add(time);
        prices.add(border == 0 ? 0 : found.price(border - 1));
      }
    }
  }
}
