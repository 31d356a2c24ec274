package dev.taut.problem.unrelated.definition;

import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.UnrelatedInstance.Resource;
import dev.taut.problem.unrelated.check.JobField;
import java.util.List;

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

  private static Job readJob(Fields fields, int machines) {
    return Job.of(fields.text("id"))
        .withDuration(numbers(fields, JobField.DURATION, machines))
        .withUnitCost(numbers(fields, JobField.UNIT_COST, machines))
        .withRate(numbers(fields, JobField.RATE, machines))
        .withMinResource(numbers(fields, JobField.MIN_RESOURCE, machines))
        .withMaxResource(numbers(fields, JobField.MAX_RESOURCE, machines));
  }

  private static double[] numbers(Fields fields, JobField field, int machines) {
    double[] values = fields.numbers(field.key());
    // A job would take a list this short for one number, or for none.
    if (values.length < Math.min(2, machines)
        && fields.node(field.key()).orElse(null) instanceof Node.Arr) {
      fields.fault(
          field.key(),
          "it lists "
              + Words.count(values.length, "value")
              + " for "
              + Words.count(machines, "machine"),
          "give one number, or a list with one per machine");
    }
    return values;
  }

  static void write(UnrelatedInstance instance, ObjBuilder document) {
    document
        .put("machines", instance.machines())
        .put("objective", Words.of(instance.objective()))
        .put("resource", Words.of(instance.resource()))
        .put("exponent", instance.exponent())
        .put("positionExponent", instance.positionExponent());
    instance.positionFactors().ifPresent(factors -> document.put("positionFactors", list(factors)));
    document.put("jobs", Node.list(instance.jobs(), UnrelatedDocument::writeJob));
  }

  private static Node writeJob(Job job) {
    ObjBuilder fields = Node.object().put("id", job.id());
    for (JobField field : JobField.values()) {
      List<Double> values = field.given(job);
      if (!values.isEmpty()) {
        fields.put(field.key(), values.size() == 1 ? Node.of(values.get(0)) : list(values));
      }
    }
    return fields.build();
  }

  private static Node list(List<Double> numbers) {
    return Node.list(numbers, number -> Node.of(number.doubleValue()));
  }
}
