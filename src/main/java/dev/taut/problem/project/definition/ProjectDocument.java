package dev.taut.problem.project.definition;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.model.Rule;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.Link;
import dev.taut.problem.project.Mode;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.table.CalendarDocument;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A project in the shape of its JSON. */
final class ProjectDocument {
  private static final List<String> NOT_WITH_MODES = List.of("duration", "minDuration", "unitCost");

  private ProjectDocument() {}

  static ProjectInstance read(Fields document) {
    ProjectInstance.Builder builder =
        ProjectInstance.builder().name(document.optionalText("name").orElse(""));
    document.entries("resources", Fields::number).forEach(builder::resource);
    document.optionalNumber("deadline").ifPresent(builder::deadline);
    document.optionalNumber("budget").ifPresent(builder::budget);
    document.optionalNumber("costPerTime").ifPresent(builder::costPerTime);
    document
        .optionalChoice("objective", ProjectInstance.Objective.class)
        .ifPresent(builder::objective);
    document.optionalNumber("step").ifPresent(builder::step);
    document.optionalText("unit").ifPresent(builder::unit);
    document.object(CalendarDocument.FIELD, CalendarDocument::read).ifPresent(builder::calendar);
    document.jobs(ProjectDocument::job).forEach(builder::job);
    List<String> rules = document.texts("rules");
    for (int at = 0; at < rules.size(); at++) {
      try {
        builder.rule(Rule.parse(rules.get(at)));
      } catch (InvalidInputException malformed) {
        document.fault("rules[" + at + "]", String.valueOf(malformed.getMessage()), "");
      }
    }
    return document.build(
        () -> {
          ProjectInstance instance = builder.build();
          // What whole numbers cannot hold is refused now, while its place is known.
          Network.of(instance);
          return instance;
        });
  }

  static void write(ProjectInstance instance, ObjBuilder document) {
    if (!instance.resources().isEmpty()) {
      document.put("resources", amounts(instance.resources()));
    }
    instance
        .calendar()
        .ifPresent(
            calendar -> document.put(CalendarDocument.FIELD, CalendarDocument.write(calendar)));
    document
        .put("unit", Optional.of(instance.unit()).filter(unit -> !unit.isEmpty()))
        .put("deadline", instance.deadline())
        .put("budget", instance.budget())
        .put("costPerTime", unlessZero(instance.costPerTime()))
        .put("objective", Words.of(instance.objective()))
        .put("step", instance.step())
        .put("jobs", Node.list(instance.jobs(), ProjectDocument::row));
    if (!instance.rules().isEmpty()) {
      document.put("rules", Node.list(instance.rules(), rule -> Node.of(rule.toString())));
    }
  }

  private static Job job(Fields fields) {
    String id = fields.text("id");
    Job job = fields.node("modes").isPresent() ? withModes(id, fields) : withDuration(id, fields);
    job =
        job.named(fields.optionalText("name").orElse(""))
            .releasedAt(fields.optionalNumber("release").orElse(0))
            .lateAfter(
                fields.optionalNumber("target").orElse(0),
                fields.optionalNumber("lateCost").orElse(0))
            .after(
                fields.textsOrObjects(
                    "after", other -> new Link(other, Link.Type.FS, 0), ProjectDocument::link));
    OptionalDouble due = fields.optionalNumber("due");
    return due.isPresent() ? job.dueAt(due.getAsDouble()) : job;
  }

  private static Job withDuration(String id, Fields fields) {
    double duration = fields.number("duration");
    Job job = Job.of(id, duration).costing(fields.optionalNumber("cost").orElse(0));
    for (Map.Entry<String, Double> use : fields.entries("uses", Fields::number).entrySet()) {
      job = job.using(use.getKey(), use.getValue());
    }
    OptionalDouble least = fields.optionalNumber("minDuration");
    OptionalDouble price = fields.optionalNumber("unitCost");
    return least.isPresent() || price.isPresent()
        ? job.shortenableTo(least.orElse(duration), price.orElse(0))
        : job;
  }

  private static Job withModes(String id, Fields fields) {
    for (String key : NOT_WITH_MODES) {
      if (fields.node(key).isPresent()) {
        fields.fault(
            key,
            "a job with modes has none",
            "leave it out, and give each mode its own duration and cost");
      }
    }
    double cost = fields.optionalNumber("cost").orElse(0);
    Map<String, Double> uses = fields.entries("uses", Fields::number);
    return Job.of(
        id,
        fields.objects(
            "modes",
            mode ->
                new Mode(
                    mode.number("duration"),
                    mode.optionalNumber("cost").orElse(cost),
                    mode.node("uses").isPresent() ? mode.entries("uses", Fields::number) : uses)));
  }

  private static Link link(Fields fields) {
    String type = fields.optionalText("type").orElse("FS");
    Optional<Link.Type> known =
        Stream.of(Link.Type.values()).filter(each -> each.name().equalsIgnoreCase(type)).findAny();
    if (known.isEmpty()) {
      fields.fault("type", Words.quote(type) + " is unknown", "use one of FS, SS, FF, SF");
    }
    return new Link(
        fields.text("job"), known.orElse(Link.Type.FS), fields.optionalNumber("lag").orElse(0));
  }

  private static Node row(Job job) {
    ObjBuilder row =
        Node.object()
            .put("id", job.id())
            .put("name", Optional.of(job.name()).filter(name -> !name.isEmpty()));
    if (job.hasModes()) {
      row.put("modes", Node.list(job.modes(), mode -> mode(Node.object(), mode).build()));
    } else {
      mode(row, job.modes().get(0));
    }
    row.put("minDuration", job.minDuration())
        .put("unitCost", unlessZero(job.unitCost()))
        .put("release", unlessZero(job.release()))
        .put("due", job.due())
        .put("target", unlessZero(job.target()))
        .put("lateCost", unlessZero(job.lateCost()));
    if (!job.links().isEmpty()) {
      row.put("after", new Node.Arr(job.links().stream().map(ProjectDocument::written).toList()));
    }
    return row.build();
  }

  private static ObjBuilder mode(ObjBuilder row, Mode mode) {
    row.put("duration", mode.duration()).put("cost", unlessZero(mode.cost()));
    return mode.uses().isEmpty() ? row : row.put("uses", amounts(mode.uses()));
  }

  private static Node written(Link link) {
    return link.type() == Link.Type.FS && link.lag() == 0
        ? Node.of(link.job())
        : Node.object()
            .put("job", link.job())
            .put("type", link.type().name())
            .put("lag", unlessZero(link.lag()))
            .build();
  }

  private static Node amounts(Map<String, Double> amounts) {
    return new Node.Obj(
        List.copyOf(amounts.keySet()), amounts.values().stream().<Node>map(Node::of).toList());
  }

  private static OptionalDouble unlessZero(double value) {
    return value == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
