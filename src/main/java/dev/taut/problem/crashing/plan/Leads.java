package dev.taut.problem.crashing.plan;

import dev.taut.solver.Context;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Hands the exact search's latest relaxed solution to the local search. */
public final class Leads {
  private final AtomicReference<@Nullable Lead> latest = new AtomicReference<>();

  /**
   * A relaxed solution, in ticks. It is trusted only until the machines' price levels out: later
   * jobs cost it the same anywhere, so their starts mean nothing.
   */
  public record Lead(double[] starts, double[] durations, double levelFrom) {}

  public static Leads of(Context context) {
    return context.shared(Leads.class, Leads::new);
  }

  public void post(Lead lead) {
    latest.set(lead);
  }

  public Optional<Lead> take() {
    return Optional.ofNullable(latest.getAndSet(null));
  }
}
