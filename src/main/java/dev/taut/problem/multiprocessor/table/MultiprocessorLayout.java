package dev.taut.problem.multiprocessor.table;

import dev.taut.document.Draft;
import dev.taut.document.JobColumns;
import dev.taut.document.Node;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.document.table.TableLayout;
import java.util.Arrays;
import java.util.List;

/** A row is a job's size and duration. With no column of sizes, every job holds one machine. */
public final class MultiprocessorLayout implements TableLayout {
  private static final String HELD = "processors|procs|cpus|cores|nodes|machines|gpus";
  public static final Field SIZE =
      Field.of("size", Field.Kind.NUMBER)
          .called(
              "|n|no|num|numberof|noof|required|requested|req|alloc|allocated "
                  + HELD
                  + ", "
                  + HELD
                  + " needed|required|requested|used, processor|cpu|core|node|machine|gpu count, num gpu|cpu, gpu|cpu num, job size")
          .perhaps("width, cpu, gpu, nproc, threads, slots, workers, servers")
          .telling();

  public static final Field REPLICAS =
      Field.of("replicas", Field.Kind.NUMBER)
          .called("n|num|numberof replicas, replica count")
          .telling();

  /** Returns how many machines each job holds: its size, for each of its replicas. */
  public static double[] sizes(Table table) {
    double[] sizes = table.numbers(SIZE);
    double[] replicas = table.numbers(REPLICAS);
    Arrays.setAll(
        sizes,
        row ->
            (table.has(SIZE) ? sizes[row] : 1) * (Double.isNaN(replicas[row]) ? 1 : replicas[row]));
    return sizes;
  }

  @Override
  public List<Field> fields() {
    return List.of(SIZE, REPLICAS, CommonFields.DURATION);
  }

  @Override
  public Draft read(Table table) {
    double[] durations = table.numbers(CommonFields.DURATION);
    double[] sizes = sizes(table);
    for (int row = 0; row < sizes.length; row++) {
      if (sizes[row] == 0) {
        table.beyond(row, SIZE, "0 is no size", "use 1 or more, or pass --problem project");
      }
    }
    if (table.isHeaded(SIZE, "(?:job)?size(?:[kmgt]i?b|bytes)")) {
      table.fault(
          -1,
          SIZE,
          "a job's size is the number of machines that it holds, not of bytes",
          "pass --column size=HEADER for another column, or --column size= if every job holds one");
    }
    if (!table.has(SIZE)) {
      table.ruleOut(
          SIZE, "size", "proc", "cpu", "gpu", "core", "node", "machine", "crew", "people", "person",
          "staff", "worker", "width");
      table.note("no column gives a size, so every job holds one machine");
    }
    Node jobs =
        new JobColumns(table.size())
            .texts("id", table.ids())
            .numbers("size", sizes)
            .numbers("duration", durations)
            .build();
    return table.draft(Node.object().put("jobs", jobs).build());
  }
}
