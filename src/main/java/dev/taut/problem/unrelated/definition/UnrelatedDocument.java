package dev.taut.problem.unrelated.definition;

import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.UnrelatedInstance.Resource;
import dev.taut.problem.unrelated.UnrelatedJob;
import dev.taut.problem.unrelated.UnrelatedJob.Field;

/** An instance as a document, and back. */
final class UnrelatedDocument {
  private UnrelatedDocument() {}

  static UnrelatedInstance read(Fields document) {
    int machines = document.whole("machines");
    UnrelatedInstance.Builder builder =
        UnrelatedInstance.builder(
            machines,
            document.choice("objective", Objective.class),
            document.choice("resource", Resource.class));
    document.optionalText("name").ifPresent(builder::name);
    document.optionalNumber("exponent").ifPresent(builder::exponent);
    document.optionalNumber("positionExponent").ifPresent(builder::positionExponent);
    if (document.node("positionFactors").isPresent()) {
      builder.positionFactors(document.numbers("positionFactors"));
    }
    document.jobs(fields -> readJob(fields, machines)).forEach(builder::job);
    return document.build(builder::build);
  }

  private static UnrelatedJob readJob(Fields fields, int machines) {
    UnrelatedJob job = UnrelatedJob.of(fields.text("id"));
    for (Field field : Field.values()) {
      double[] values = fields.numbers(field.key());
      // The job would take these lists for one number or none.
      boolean isShortList =
          values.length < Math.min(2, machines)
              && fields.node(field.key()).orElse(null) instanceof Node.Arr;
      if (isShortList) {
        fields.fault(
            field.key(),
            "it lists "
                + Words.count(values.length, "value")
                + " for "
                + Words.count(machines, "machine"),
            "give one number, or a list with one per machine");
      }
      job = job.with(field, values);
    }
    return job;
  }

  static void write(UnrelatedInstance instance, ObjBuilder document) {
    document
        .put("machines", instance.machines())
        .put("objective", Words.of(instance.objective()))
        .put("resource", Words.of(instance.resource()))
        .put("exponent", instance.exponent())
        .put("positionExponent", instance.positionExponent());
    instance
        .positionFactors()
        .ifPresent(
            factors ->
                document.put(
                    "positionFactors",
                    Node.list(factors, factor -> Node.of(factor.doubleValue()))));
    document.put("jobs", Node.list(instance.jobs(), UnrelatedDocument::writeJob));
  }

  private static Node writeJob(UnrelatedJob job) {
    ObjBuilder fields = Node.object().put("id", job.id());
    for (Field field : Field.values()) {
      double[] values = job.given(field);
      if (values.length > 0) {
        fields.put(field.key(), values.length == 1 ? Node.of(values[0]) : Node.of(values));
      }
    }
    return fields.build();
  }
}
