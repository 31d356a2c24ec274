package dev.taut.problem.project.definition;

import dev.taut.model.Quantity;
import dev.taut.problem.Generator;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.Link;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Classic projects with several resources, and the papers' families with a few rules more. */
final class ProjectGenerator implements Generator<ProjectInstance> {
  private static final Parameter RESOURCES =
      new Parameter("resources", 4, 1, 1000, "how many resources a classic project has");
  private static final Parameter LONGEST =
      new Parameter("longest", 10, 1, 1e6, "the longest duration in a classic project");
  private static final int USUAL_CAPACITY = 16;
  private static final int EITHER_OR_RULES = 5;
  private static final int MOST_USED = 4;

  @Override
  public List<String> families() {
    return List.of("classic", "sized", "lagged", "late");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RESOURCES, LONGEST);
  }

  @Override
  public ProjectInstance generate(Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    ProjectInstance.Builder project =
        ProjectInstance.builder()
            .name(request.family() + "-" + request.jobs() + "-s" + request.seed());
    int capacity = request.machines().orElse(USUAL_CAPACITY);
    switch (request.family()) {
      case "sized" -> sized(project, request.jobs(), capacity, random);
      case "lagged" -> lagged(project, request, random);
      case "late" -> late(project, request.jobs(), capacity, random);
      default -> classic(project, request, capacity, random);
    }
    return project.build();
  }

  /** Each job holds up to four resources, and follows up to three of the jobs shortly before it. */
  private static void classic(
      ProjectInstance.Builder project, Request request, int capacity, SplittableRandom random) {
    int resources = (int) request.parameters().get(RESOURCES);
    int reach = 3 * (int) Math.sqrt(request.jobs());
    for (int resource = 1; resource <= resources; resource++) {
      project.resource("R" + resource, capacity);
    }
    for (int at = 0; at < request.jobs(); at++) {
      Job job = Job.of(id(at), 1 + random.nextInt((int) request.parameters().get(LONGEST)));
      for (int left = 1 + random.nextInt(MOST_USED); left > 0; left--) {
        job =
            job.using(
                "R" + (1 + random.nextInt(resources)), 1 + random.nextInt((capacity + 1) / 2));
      }
      int from = at - reach;
      int[] earlier =
          random
              .ints(1 + random.nextInt(3), from, at)
              .filter(other -> other >= 0)
              .distinct()
              .toArray();
      project.job(
          job.after(IntStream.of(earlier).mapToObj(ProjectGenerator::id).toArray(String[]::new)));
    }
  }

  /** Wu and Wang's sizes and durations; a tenth of the jobs have a release or a predecessor. */
  private static void sized(
      ProjectInstance.Builder project, int jobs, int machines, SplittableRandom random) {
    project.resource("machines", machines);
    List<Job> plain = plainJobs(jobs, "machines", 1, machines, random);
    double span = span(plain, "machines", machines);
    for (int at = 0; at < jobs; at++) {
      Job job = plain.get(at);
      int draw = random.nextInt(20);
      project.job(
          draw == 0
              ? job.releasedAt(Math.floor(random.nextDouble() * span / 2))
              : draw == 1 && at > 0 ? job.after(id(random.nextInt(at))) : job);
    }
    for (int rule = 0; rule < EITHER_OR_RULES && jobs > 1; rule++) {
      String[] pair =
          random
              .ints(0, jobs)
              .distinct()
              .limit(2)
              .mapToObj(ProjectGenerator::id)
              .toArray(String[]::new);
      project.rule(
          Quantity.end(pair[0])
              .atMost(Quantity.start(pair[1]))
              .or(Quantity.end(pair[1]).atMost(Quantity.start(pair[0]))));
    }
  }

  /** Narrow jobs with targets and prices for lateness; a fifth have a predecessor. */
  private static void late(
      ProjectInstance.Builder project, int jobs, int crew, SplittableRandom random) {
    project.resource("crew", crew);
    List<Job> plain = plainJobs(jobs, "crew", Math.max(1, crew / 8), Math.max(1, crew / 2), random);
    double span = span(plain, "crew", crew);
    for (int at = 0; at < jobs; at++) {
      Job job =
          plain
              .get(at)
              .lateAfter(Math.floor(0.8 * span * random.nextDouble()), 1 + random.nextInt(10));
      project.job(at > 0 && random.nextInt(5) == 0 ? job.after(id(random.nextInt(at))) : job);
    }
  }

  /** Xu, Fei and Zheng's trees, with prices in cents and a lag on a tenth of the links. */
  private static void lagged(
      ProjectInstance.Builder project, Request request, SplittableRandom random) {
    Generator<CrashingInstance> trees = new CrashingProblem().generator();
    CrashingInstance tree =
        trees.generate(
            new Request(
                trees.families().get(0),
                request.jobs(),
                request.machines(),
                request.seed(),
                Parameters.NONE));
    project.resource("crews", tree.machines().orElseThrow()).deadline(tree.deadline());
    SplittableRandom lags = random.split();
    for (CrashingInstance.Job job : tree.jobs()) {
      project.job(
          Job.of(job.id(), job.maxDuration())
              .shortenableTo(job.minDuration(), Math.rint(100 * job.price()) / 100)
              .using("crews", 1)
              .after(
                  job.after().stream()
                      .map(
                          other ->
                              new Link(
                                  other,
                                  Link.Type.FS,
                                  lags.nextInt(10) == 0 ? 1 + lags.nextInt(5) : 0))
                      .toList()));
    }
  }

  private static List<Job> plainJobs(
      int jobs, String resource, int least, int most, SplittableRandom random) {
    return IntStream.range(0, jobs)
        .mapToObj(
            at ->
                Job.of(id(at), random.nextInt(3, 81))
                    .using(resource, random.nextInt(least, most + 1)))
        .toList();
  }

  /** Returns how long the jobs would take with no idle time. */
  private static double span(List<Job> jobs, String resource, int capacity) {
    return jobs.stream()
            .map(job -> job.modes().get(0))
            .mapToDouble(mode -> mode.duration() * mode.uses().getOrDefault(resource, 0.0))
            .sum()
        / capacity;
  }

  private static String id(int job) {
    return "j" + (job + 1);
  }
}
