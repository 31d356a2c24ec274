package dev.taut.problem.crashing.model;

import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Formulation;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.solver.Parameters;

/** The linear model in which each machine is a chain of jobs. With no machine limit it is an LP. */
public final class ChainFormulation implements Formulation<CrashingInstance> {
  @Override
  public String name() {
    return "chains";
  }

  @Override
  public String description() {
    return "the model that chooses which job follows which on a machine";
  }

  @Override
  public double coefficients(CrashingInstance instance, Parameters parameters) {
    double jobs = instance.jobCount();
    double links = instance.jobs().stream().mapToDouble(job -> job.after().size()).sum();
    return 12 * jobs
        + 2 * links
        + (instance.machines().orElse(instance.jobCount()) < jobs ? 5 * jobs * jobs : 0);
  }

  @Override
  public Encoding encode(CrashingInstance instance, Parameters parameters, double known) {
    return new ChainEncoding(Activities.of(instance));
  }
}
