package dev.taut.problem.project.search;

import dev.taut.benchmark.InnerLoop;
import dev.taut.problem.Generator;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.definition.ProjectProblem;
import dev.taut.solver.Parameters;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The decoder: one forward pass over a list, and that pass with a round of justification. */
@State(Scope.Benchmark)
public class ProjectSearchBenchmark extends InnerLoop {
  /** Enough that the processor cannot learn one list's branches. */
  private static final int LISTS = 64;

  @Param({"classic", "sized"})
  public String family;

  @Param({"120", "2000"})
  public int jobs;

  private final ActivityList[] lists = new ActivityList[LISTS];
  private ListDecoder decoder;
  private ActivityList list;
  private int next;

  @Setup
  public void draw() {
    Generator.Request request =
        new Generator.Request(family, jobs, OptionalInt.empty(), 1, Parameters.NONE);
    SearchSpace space =
        new SearchSpace(Network.of(new ProjectProblem().generator().generate(request)));
    decoder = new ListDecoder(space);
    list = new ActivityList(jobs);
    PriorityRules rules = new PriorityRules(space, decoder.sorter);
    SplittableRandom random = new SplittableRandom(1);
    for (int at = 0; at < LISTS; at++) {
      lists[at] = new ActivityList(jobs);
      rules.chooseModes(lists[at], true);
      rules.order(lists[at], PriorityRules.Urgency.LATEST_START, random::nextDouble);
    }
  }

  @Benchmark
  public long decode() {
    next = (next + 1) % LISTS;
    list.copy(lists[next]);
    decoder.forward(list);
    return list.makespan;
  }

  @Benchmark
  public long decodeAndJustify() {
    decode();
    decoder.justify(list, 1);
    return list.makespan;
  }
}
