package dev.taut.problem.project;

import dev.taut.model.Quantity;
import dev.taut.model.Rule;
import dev.taut.model.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Draws projects of up to four jobs that use every field, with ties, zeros and halves. */
public final class OddProjects {
  /** In steps: more than all dates, durations, lags and distances in rules add up to. */
  static final int HORIZON = 36;

  private final SplittableRandom random;
  private final double step;
  private final Map<String, Double> resources = new LinkedHashMap<>();
  private final List<String> ids = new ArrayList<>();

  private OddProjects(SplittableRandom random) {
    this.random = random;
    step = random.nextInt(3) == 0 ? 0.5 : 1;
  }

  public static ProjectInstance draw(SplittableRandom random) {
    return new OddProjects(random).project();
  }

  private ProjectInstance project() {
    ProjectInstance.Builder project = ProjectInstance.builder().step(step);
    for (String name :
        List.of(oneIn(2) ? "machines" : "crew", "crane")
            .subList(0, oneIn(8) ? 0 : random.nextInt(1, 3))) {
      resources.put(name, (double) random.nextInt(1, 5));
    }
    resources.forEach(project::resource);
    List<Job> jobs = new ArrayList<>();
    for (int left = oneIn(6) ? random.nextInt(1, 3) : random.nextInt(3, 5); left > 0; left--) {
      jobs.add(random.nextInt(jobs.size() + 1), job("j" + ids.size()));
      ids.add("j" + ids.size());
    }
    jobs.forEach(project::job);
    boolean deadline = oneIn(2);
    if (deadline) {
      project.deadline(time(3, 11));
    }
    if (oneIn(4)) {
      project.costPerTime(price());
    }
    if (oneIn(6)) {
      project.budget(random.nextInt(30));
    }
    if (oneIn(3)) {
      project.objective(
          oneIn(2) ? ProjectInstance.Objective.COST : ProjectInstance.Objective.MAKESPAN);
    }
    for (int left = oneIn(2) ? 0 : random.nextInt(1, 3); left > 0; left--) {
      Rule rule = comparison(deadline);
      project.rule(oneIn(2) ? rule.or(comparison(deadline)) : rule);
    }
    return project.build();
  }

  private Job job(String id) {
    Job job;
    if (oneIn(4)) {
      job = Job.of(id, Stream.generate(this::mode).limit(random.nextInt(1, 4)).toList());
    } else {
      Mode only = mode();
      job = Job.of(id, only.duration()).costing(oneIn(3) ? only.cost() : 0);
      for (Map.Entry<String, Double> use : only.uses().entrySet()) {
        job = job.using(use.getKey(), use.getValue());
      }
      job = oneIn(3) ? job.shortenableTo(Math.min(only.duration(), time(0, 2)), price()) : job;
    }
    job = oneIn(5) ? job.releasedAt(time(0, 4)) : job;
    job = oneIn(7) ? job.dueAt(time(2, 9)) : job;
    job = oneIn(4) ? job.lateAfter(time(0, 5), price()) : job;
    for (String earlier : ids) {
      if (oneIn(3)) {
        Link.Type type = oneIn(2) ? Link.Type.FS : any(List.of(Link.Type.values()));
        job = job.after(List.of(new Link(earlier, type, oneIn(2) ? 0 : time(-2, 2))));
      }
    }
    return job;
  }

  private Mode mode() {
    Mode mode = Mode.of(oneIn(8) ? 0 : time(1, 3), price());
    for (Map.Entry<String, Double> resource : resources.entrySet()) {
      double used = random.nextInt(resource.getValue().intValue() + 1);
      mode =
          mode.using(
              resource.getKey(),
              resource.getKey().equals("crane") && used > 0 && oneIn(3) ? used - 0.5 : used);
    }
    return mode;
  }

  /** Only a deadline keeps every optimum within reach when a comparison may have any shape. */
  private Rule comparison(boolean anyShape) {
    if (anyShape && oneIn(2)) {
      Term left =
          anyQuantity()
              .times(any(List.of(1.0, 2.0, -1.0, 0.5)))
              .plus(oneIn(2) ? anyQuantity() : Term.of(0));
      return compared(left, anyQuantity().plus(random.nextInt(-4, 9) / 2.0));
    }
    return switch (random.nextInt(8)) {
      case 0 -> compared(Quantity.mode(any(ids)), oneIn(2) ? Quantity.mode(any(ids)) : Term.of(2));
      case 1 -> compared(Quantity.duration(any(ids)), Term.of(time(0, 3)));
      case 2 -> Quantity.cost(any(ids)).plus(Quantity.cost(any(ids))).atMost(random.nextInt(20));
      case 3 -> compared(event(), Term.of(time(0, 5)));
      case 4, 5 -> Quantity.end(any(ids)).atMost(Quantity.start(any(ids)));
      default -> compared(event(), event().plus(time(-2, 2)));
    };
  }

  private Rule compared(Term left, Term right) {
    return oneIn(5) ? left.equalTo(right) : oneIn(2) ? left.atMost(right) : left.atLeast(right);
  }

  private Term event() {
    return oneIn(8)
        ? Quantity.makespan()
        : oneIn(2) ? Quantity.start(any(ids)) : Quantity.end(any(ids));
  }

  private Term anyQuantity() {
    Quantity.Kind kind = any(List.of(Quantity.Kind.values()));
    return kind == Quantity.Kind.MAKESPAN ? Quantity.makespan() : new Quantity(kind, any(ids));
  }

  private double time(int least, int most) {
    return step * random.nextInt(least, most + 1);
  }

  private double price() {
    return any(List.of(0.0, 1.0, 1.0, 2.5, 4.0, 7.0));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
