package dev.taut.catalog;

import dev.taut.api.Instance;
import dev.taut.document.Faults;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;

/**
 * The papers' problems that are special cases of {@code project}, as projects with the same
 * optimum.
 */
public final class Conversions {
  public static final String PROJECT = "project";
  private static final String MACHINES = "machines";

  private Conversions() {}

  public static boolean canConvert(String problem) {
    return problem.equals("multiprocessor") || problem.equals("crashing");
  }

  /**
   * Returns the project's document, still to be validated. A deadline of {@link Faults#MAX_NUMBER}
   * stands for none.
   */
  public static Node.Obj toProject(Instance instance) {
    ObjBuilder document = Node.object().put("problem", PROJECT).put("name", instance.name());
    if (instance instanceof MultiprocessorInstance sized) {
      return document
          .put("resources", machines(sized.machines()))
          .put(
              "jobs",
              Node.list(
                  sized.jobs(),
                  job ->
                      Node.object()
                          .put("id", job.id())
                          .put("duration", job.duration())
                          .put("uses", machines(job.size()))
                          .build()))
          .build();
    }
    CrashingInstance crashing = (CrashingInstance) instance;
    crashing.machines().ifPresent(count -> document.put("resources", machines(count)));
    if (crashing.deadline() < Faults.MAX_NUMBER) {
      document.put("deadline", crashing.deadline()).put("objective", "cost");
    }
    return document
        .put("jobs", Node.list(crashing.jobs(), job -> job(job, crashing.machines().isPresent())))
        .build();
  }

  private static Node job(CrashingInstance.Job job, boolean holdsMachine) {
    ObjBuilder row =
        Node.object()
            .put("id", job.id())
            .put("duration", job.maxDuration())
            .put("minDuration", job.minDuration())
            .put("cost", job.resourceAt(job.maxDuration()))
            .put("unitCost", job.price())
            .put("after", Node.list(job.after(), id -> Node.of(id)));
    return (holdsMachine ? row.put("uses", machines(1)) : row).build();
  }

  private static Node machines(int count) {
    return Node.object().put(MACHINES, count).build();
  }
}
