package dev.taut.io.text;

import dev.taut.document.Draft;
import dev.taut.document.Faults;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Gathers a project whose jobs are numbered from 1 and list their successors. */
final class NumberedProject {
  private final List<Integer> lineOfJob = new ArrayList<>();
  private final List<List<Node>> after = new ArrayList<>();
  private final List<ObjBuilder> jobs = new ArrayList<>();

  NumberedProject(int count) {
    for (int job = 0; job < count; job++) {
      after.add(new ArrayList<>());
    }
  }

  /** Returns the resources R1, R2, ... that have an amount, or all of them. */
  static Node.Obj amounts(double[] amounts, boolean all) {
    int[] kept = IntStream.range(0, amounts.length).filter(at -> all || amounts[at] != 0).toArray();
    return new Node.Obj(
        IntStream.of(kept).mapToObj(at -> "R" + (at + 1)).toList(),
        IntStream.of(kept).<Node>mapToObj(at -> Node.of(amounts[at])).toList());
  }

  /** Starts the next job, and returns its fields to be filled in. */
  ObjBuilder add(int line) {
    lineOfJob.add(line);
    ObjBuilder job = Node.object().put("id", Integer.toString(jobs.size() + 1));
    jobs.add(job);
    return job;
  }

  void link(int job, int successor, Lines lines) {
    if (successor < 1 || successor > after.size()) {
      throw lines.fault(
          "job " + job + " has the successor " + successor + ", which is no job",
          "use a number from 1 to " + after.size());
    }
    after.get(successor - 1).add(Node.of(Integer.toString(job)));
  }

  Draft draft(double[] capacities) {
    List<Node> rows = new ArrayList<>();
    for (int job = 0; job < jobs.size(); job++) {
      rows.add(jobs.get(job).put("after", new Node.Arr(after.get(job))).build());
    }
    return new Draft(
        Node.object()
            .put("problem", "project")
            .put("resources", amounts(capacities, true))
            .put("objective", "makespan")
            .put("jobs", new Node.Arr(rows))
            .build(),
        LinePlaces.of(lineOfJob.stream().mapToInt(Integer::intValue).toArray()),
        new Faults());
  }
}
