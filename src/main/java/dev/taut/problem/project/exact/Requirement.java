package dev.taut.problem.project.exact;

import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.Link;
import dev.taut.problem.project.Mode;
import dev.taut.problem.project.ProjectInstance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** One of the user's own constraints, which a clash may name. */
record Requirement(Kind kind, int index, int link) {
  enum Kind {
    LINK,
    RELEASE,
    DUE,
    RULE,
    CAPACITY,
    BUDGET,
    DEADLINE
  }

  static List<Requirement> allOf(ProjectInstance instance) {
    List<Requirement> all = new ArrayList<>();
    for (int at = 0; at < instance.jobCount(); at++) {
      Job job = instance.jobs().get(at);
      for (int link = 0; link < job.links().size(); link++) {
        all.add(new Requirement(Kind.LINK, at, link));
      }
      if (job.release() > 0) {
        all.add(of(Kind.RELEASE, at));
      }
      if (job.due().isPresent()) {
        all.add(of(Kind.DUE, at));
      }
    }
    IntStream.range(0, instance.rules().size()).forEach(at -> all.add(of(Kind.RULE, at)));
    IntStream.range(0, instance.resources().size()).forEach(at -> all.add(of(Kind.CAPACITY, at)));
    instance.budget().ifPresent(unused -> all.add(of(Kind.BUDGET, 0)));
    instance.deadline().ifPresent(unused -> all.add(of(Kind.DEADLINE, 0)));
    return all;
  }

  /** Returns the same jobs under these requirements alone. */
  static ProjectInstance only(ProjectInstance instance, Set<Requirement> kept) {
    ProjectInstance.Builder part =
        ProjectInstance.builder()
            .step(instance.step())
            .objective(ProjectInstance.Objective.MAKESPAN);
    List<String> resources = List.copyOf(instance.resources().keySet());
    Set<String> limited = new HashSet<>();
    for (Requirement each : kept) {
      switch (each.kind) {
        case RULE -> part.rule(instance.rules().get(each.index));
        case CAPACITY -> limited.add(resources.get(each.index));
        case BUDGET -> instance.budget().ifPresent(part::budget);
        case DEADLINE -> instance.deadline().ifPresent(part::deadline);
        default -> {}
      }
    }
    instance.resources().forEach(part::resource);
    IntStream.range(0, instance.jobCount())
        .forEach(at -> part.job(only(instance.jobs().get(at), at, kept, limited)));
    return part.build();
  }

  private static Job only(Job given, int at, Set<Requirement> kept, Set<String> limited) {
    List<Mode> modes = new ArrayList<>();
    for (Mode mode : given.modes()) {
      Map<String, Double> uses = new LinkedHashMap<>(mode.uses());
      uses.keySet().retainAll(limited);
      modes.add(new Mode(mode.duration(), mode.cost(), uses));
    }
    Job job =
        given.hasModes()
            ? Job.of(given.id(), modes)
            : Job.of(given.id(), modes.get(0).duration()).costing(modes.get(0).cost());
    if (!given.hasModes()) {
      for (Map.Entry<String, Double> use : modes.get(0).uses().entrySet()) {
        job = job.using(use.getKey(), use.getValue());
      }
    }
    job =
        given.minDuration().isPresent()
            ? job.shortenableTo(given.minDuration().getAsDouble(), given.unitCost())
            : job;
    job = kept.contains(of(Kind.RELEASE, at)) ? job.releasedAt(given.release()) : job;
    job = kept.contains(of(Kind.DUE, at)) ? job.dueAt(given.due().orElseThrow()) : job;
    return job.lateAfter(given.target(), given.lateCost())
        .after(
            IntStream.range(0, given.links().size())
                .filter(link -> kept.contains(new Requirement(Kind.LINK, at, link)))
                .mapToObj(given.links()::get)
                .toList());
  }

  String describe(ProjectInstance instance) {
    return switch (kind) {
      case LINK -> {
        Link own = instance.jobs().get(index).links().get(link);
        String from =
            instance.jobs().stream()
                .filter(job -> job.id().equals(own.job()))
                .findFirst()
                .map(Requirement::called)
                .orElseThrow();
        yield "the "
            + (own.type() == Link.Type.FS ? "" : own.type() + " ")
            + "link from "
            + from
            + " to "
            + called(instance.jobs().get(index))
            + (own.lag() == 0 ? "" : " with a lag of " + Numbers.exact(own.lag()));
      }
      case RELEASE ->
          "the release of "
              + called(instance.jobs().get(index))
              + " at "
              + Numbers.exact(instance.jobs().get(index).release());
      case DUE ->
          "the due date of "
              + called(instance.jobs().get(index))
              + " at "
              + Numbers.exact(instance.jobs().get(index).due().orElseThrow());
      case RULE -> "the rule " + Words.quote(instance.rules().get(index).toString());
      case CAPACITY -> {
        Map.Entry<String, Double> resource =
            List.copyOf(instance.resources().entrySet()).get(index);
        yield "the capacity of "
            + Words.quote(resource.getKey())
            + ", "
            + Numbers.exact(resource.getValue());
      }
      case BUDGET -> "the budget of " + Numbers.exact(instance.budget().orElseThrow());
      case DEADLINE -> "the deadline of " + Numbers.exact(instance.deadline().orElseThrow());
    };
  }

  private static String called(Job job) {
    return Words.quote(job.id())
        + (job.name().isEmpty() ? "" : " (" + Words.printable(job.name()) + ")");
  }

  private static Requirement of(Kind kind, int index) {
    return new Requirement(kind, index, 0);
  }
}
