package dev.taut.problem.preemptive.definition;

import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Budget;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import java.util.List;

/** An instance as a document, and back. */
final class PreemptiveDocument {
  private PreemptiveDocument() {}

  static PreemptiveInstance read(Fields document) {
    String name = document.optionalText("name").orElse("");
    int machines = document.whole("machines");
    Mode mode = document.optionalChoice("mode", Mode.class).orElse(Mode.POOLED);
    List<Budget> budgets =
        document.objects(
            "budgets", budget -> new Budget(budget.number("time"), budget.number("amount")));
    List<Job> jobs = document.jobs(PreemptiveDocument::readJob);
    return document.build(() -> new PreemptiveInstance(name, machines, mode, budgets, jobs));
  }

  static void write(PreemptiveInstance instance, ObjBuilder document) {
    document
        .put("machines", instance.machines())
        .put("mode", Words.of(instance.mode()))
        .put("budgets", Node.list(instance.budgets(), PreemptiveDocument::writeBudget))
        .put("jobs", Node.list(instance.jobs(), PreemptiveDocument::writeJob));
  }

  private static Job readJob(Fields job) {
    return new Job(
        job.text("id"),
        job.optionalNumber("release").orElse(0),
        job.number("duration"),
        job.optionalNumber("minDuration").orElse(0),
        job.optionalNumber("unitCost").orElse(1));
  }

  private static Node writeBudget(Budget budget) {
    return Node.object().put("time", budget.time()).put("amount", budget.amount()).build();
  }

  private static Node writeJob(Job job) {
    ObjBuilder row =
        Node.object()
            .put("id", job.id())
            .put("release", job.release())
            .put("duration", job.duration());
    if (job.minDuration() != 0) {
      row.put("minDuration", job.minDuration());
    }
    if (job.unitCost() != 1) {
      row.put("unitCost", job.unitCost());
    }
    return row.build();
  }
}
