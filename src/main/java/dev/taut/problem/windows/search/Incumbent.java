package dev.taut.problem.windows.search;

import dev.taut.check.Gap;
import dev.taut.document.Words;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.Timetable;
import dev.taut.solver.Context;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The best order of every part, shared by our searches, and its link to the race. */
public final class Incumbent {
  /** A smaller gain is rounding, and not worth an offer. */
  private static final double NOTICEABLE = 1 - 1e-11;

  private final List<Part> parts;
  private final List<Jobs> jobs;
  private volatile double seen = Double.POSITIVE_INFINITY;
  private volatile boolean tooCoarse;
  private double offered = Double.POSITIVE_INFINITY;

  /** Splitting a large instance takes a while, so only those who come too early do it, unlocked. */
  private static final class Slot {
    private final AtomicReference<@Nullable Incumbent> held = new AtomicReference<>();

    Incumbent filled(WindowsInstance instance) {
      if (held.get() == null) {
        held.compareAndSet(null, new Incumbent(instance));
      }
      return Objects.requireNonNull(held.get());
    }
  }

  private Incumbent(WindowsInstance instance) {
    jobs = Jobs.parts(instance);
    parts = jobs.stream().map(Part::new).toList();
  }

  /**
   * Returns the race's incumbent once every part has an order; or nothing, if the instance is
   * infeasible, which it reports, or the context says to stop.
   */
  public static Optional<Incumbent> start(WindowsInstance instance, Context context) {
    Incumbent incumbent = context.shared(Slot.class, Slot::new).filled(instance);
    incumbent.adopt(context);
    for (Part part : incumbent.parts) {
      if (part.order().length == 0) {
        FirstOrder.find(part, context::proceed, context::nextIteration)
            .ifPresent(clash -> clash.report(context));
      }
      if (part.isBeyondPrecision()) {
        context.warn(
            "the jobs around "
                + Words.quote(part.jobs.source.get(0).id())
                + " fit, but one gets so little time that its duration or resource cannot be"
                + " computed; widen a window, lower a minDuration or use a larger exponent");
      }
      if (part.order().length == 0) {
        return Optional.empty();
      }
    }
    incumbent.exchange(context);
    return Optional.of(incumbent);
  }

  public List<Part> parts() {
    return parts;
  }

  /** Returns the parts whose best order is not proved optimal. */
  public List<Part> openParts() {
    return parts.stream().filter(part -> !part.isClosed()).toList();
  }

  /** Takes over what others have found, and offers what is better than that. Takes linear time. */
  public void exchange(Context context) {
    adopt(context);
    double cost = parts.stream().mapToDouble(Part::cost).sum();
    if (cost < context.bestObjective() * NOTICEABLE && isNews(cost)) {
      tooCoarse = false;
      tooCoarse = !Timetable.offer(jobs, parts.stream().map(Part::order).toList(), cost, context);
    }
    if (tooCoarse
        && (context.bestSolution().isEmpty()
            || Gap.TOLERANT.isClosed(cost, parts.stream().mapToDouble(Part::bound).sum()))) {
      context.warn(Timetable.TOO_COARSE);
    }
  }

  /** Keeps several workers from building and checking the same schedule at once. */
  private synchronized boolean isNews(double cost) {
    boolean news = cost < offered * NOTICEABLE;
    offered = news ? cost : offered;
    return news;
  }

  private void adopt(Context context) {
    double best = context.bestObjective();
    if (best < seen) {
      seen = best;
      if (best < parts.stream().mapToDouble(Part::cost).sum() * NOTICEABLE) {
        List<int[]> orders = Timetable.orders(jobs, context.bestSchedule().orElseThrow());
        for (int part = 0; part < parts.size(); part++) {
          parts.get(part).consider(orders.get(part));
        }
      }
    }
  }
}
