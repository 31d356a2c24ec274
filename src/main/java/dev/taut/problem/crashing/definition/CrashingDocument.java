package dev.taut.problem.crashing.definition;

import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import java.util.Optional;
import java.util.OptionalInt;

/** An instance as a document, and back. */
final class CrashingDocument {
  private CrashingDocument() {}

  static CrashingInstance read(Fields document) {
    Optional<String> name = document.optionalText("name");
    OptionalInt machines = document.optionalWhole("machines");
    CrashingInstance.Builder builder = CrashingInstance.builder(deadline(document));
    name.ifPresent(builder::name);
    machines.ifPresent(builder::machines);
    document.jobs(CrashingDocument::readJob).forEach(builder::job);
    return document.build(builder::build);
  }

  static void write(CrashingInstance instance, ObjBuilder document) {
    document
        .put("machines", instance.machines())
        .put("deadline", instance.deadline())
        .put("jobs", Node.list(instance.jobs(), CrashingDocument::writeJob));
  }

  private static double deadline(Fields document) {
    if (document.node("deadline").isEmpty()) {
      document.fault(
          "deadline",
          "it is missing",
          "pass --deadline (a JSON file can also hold it), or --problem project --objective makespan to ask how soon the jobs can finish");
    }
    return document.optionalNumber("deadline").orElse(0);
  }

  private static Job readJob(Fields job) {
    return new Job(
        job.text("id"),
        job.number("minDuration"),
        job.number("maxDuration"),
        job.texts("after"),
        job.optionalNumber("baseDuration"),
        job.optionalNumber("rate"),
        job.optionalNumber("unitCost"));
  }

  private static Node writeJob(Job job) {
    ObjBuilder fields =
        Node.object()
            .put("id", job.id())
            .put("minDuration", job.minDuration())
            .put("maxDuration", job.maxDuration())
            .put("baseDuration", job.baseDuration())
            .put("rate", job.rate())
            .put("unitCost", job.unitCost());
    if (!job.after().isEmpty()) {
      fields.put("after", Node.list(job.after(), id -> Node.of(id)));
    }
    return fields.build();
  }
}
