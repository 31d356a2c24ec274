package dev.taut.api;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A job, or one piece of a preempted job, placed in time.
 *
 * @param job the job's id
 * @param machines the machines that it holds, numbered from 1
 * @param start when it starts
 * @param end when it ends
 * @param resource the resource spent on it, in the problems that spend per job
 */
public record Run(
    String job, List<Integer> machines, double start, double end, OptionalDouble resource) {
  /** Copies the machines. */
  public Run {
    machines = MachineList.copyOf(machines);
  }

  /** Returns a run that holds the given machines and states no resource. */
  public static Run of(String job, int[] machines, double start, double end) {
    return new Run(job, new MachineList(machines.clone()), start, end, OptionalDouble.empty());
  }

  /** Returns a run on one machine that states no resource. */
  public static Run of(String job, int machine, double start, double end) {
    return of(job, new int[] {machine}, start, end);
  }

  /** Returns this run with the resource that it spends. */
  public Run withResource(double amount) {
    return new Run(job, machines, start, end, OptionalDouble.of(amount));
  }

  /** Returns the time from start to end. */
  public double length() {
    return end - start;
  }
}
