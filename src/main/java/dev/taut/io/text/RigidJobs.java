package dev.taut.io.text;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Draft;
import dev.taut.document.Faults;
import dev.taut.document.JobColumns;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.document.file.InputLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gathers jobs that have a size and a duration, each with the line that it came from. */
final class RigidJobs {
  private final String file;
  private final List<String> ids = new ArrayList<>();
  private final DoubleStream.Builder sizes = DoubleStream.builder();
  private final DoubleStream.Builder durations = DoubleStream.builder();
  private final IntStream.Builder lines = IntStream.builder();

  RigidJobs(String file) {
    this.file = file;
  }

  void add(int line, String id, double size, double duration) {
    if (count() == Faults.MAX_JOBS) {
      throw InputLimits.exceeded(file, Faults.MAX_JOBS, "jobs");
    }
    lines.add(line);
    ids.add(id);
    sizes.add(size);
    durations.add(duration);
  }

  int count() {
    return ids.size();
  }

  /** Refuses a file whose first line promised another number of jobs. */
  void requireCount(int promised, int found) {
    if (found != promised) {
      throw new InvalidInputException(
          file
              + ": the first line promises "
              + Words.count(promised, "job")
              + " and the file has "
              + found
              + "; correct that line, or copy the whole file again");
    }
  }

  Draft draft(OptionalDouble machines) {
    Node jobs =
        new JobColumns(count())
            .texts("id", ids)
            .numbers("size", sizes.build().toArray())
            .numbers("duration", durations.build().toArray())
            .build();
    Node.Obj document =
        Node.object()
            .put("problem", "multiprocessor")
            .put("machines", machines)
            .put("jobs", jobs)
            .build();
    return new Draft(document, LinePlaces.of(lines.build().toArray()), new Faults());
  }
}
