package dev.taut.problem.preemptive.model;

import dev.taut.engine.milp.Decoding;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Formulation;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.dispatch.Workload;
import dev.taut.solver.Parameters;

/** The exact linear program, over the intervals between release dates. */
public final class IntervalFormulation implements Formulation<PreemptiveInstance> {
  @Override
  public String name() {
    return "intervals";
  }

  @Override
  public String description() {
    return "the linear program over the intervals between release dates";
  }

  @Override
  public double coefficients(PreemptiveInstance instance, Parameters parameters) {
    Workload workload = new Workload(instance);
    double coefficients = 4.0 * workload.stages();
    for (int job = 0; job < workload.jobs(); job++) {
      coefficients += 3 + 2.0 * IntervalEncoding.intervalsReached(workload, job);
    }
    return coefficients;
  }

  @Override
  public Encoding encode(PreemptiveInstance instance, Parameters parameters, double known) {
    return new IntervalEncoding(new Workload(instance));
  }

  @Override
  public double plainCoefficients(PreemptiveInstance instance, Parameters parameters) {
    double stages = new Workload(instance).stages();
    return instance.jobCount()
        * stages
        * (instance.mode() == PreemptiveInstance.Mode.CARRIED ? 3 + stages / 3 : 4);
  }

  @Override
  public Decoding plain(PreemptiveInstance instance, Parameters parameters) {
    return new PlainIntervals(new Workload(instance));
  }
}
