package dev.taut.check;

import dev.taut.api.Result;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.document.Node;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A schedule with the values that a {@link Run} has no component for, such as a mode.
 *
 * @param schedule the runs and cuts
 * @param columns for each column, one value per run, or JSON's null where the run has none
 */
public record Solution(Schedule schedule, Map<String, List<Node>> columns) {
  private static final String RESOURCE = "resource";

  public Solution {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
  }

  public static Solution of(Schedule schedule) {
    return new Solution(schedule, Map.of());
  }

  public static Optional<Solution> in(Result result) {
    return result instanceof ResultData data
        ? data.solution()
        : result.schedule().map(Solution::of);
  }

  public List<Run> runs() {
    return schedule.runs();
  }

  /** Returns a column's value for the run at this index. */
  public Node value(String column, int run) {
    List<Node> values = columns.get(column);
    return values == null ? Node.Word.NULL : values.get(run);
  }

  /** Returns all that is shown beside a run's job, machines and times: its resource comes first. */
  public Map<String, List<Node>> shownColumns() {
    Map<String, List<Node>> shown = new LinkedHashMap<>();
    if (runs().stream().anyMatch(run -> run.resource().isPresent())) {
      shown.put(RESOURCE, Node.list(runs(), Solution::resource).items());
    }
    shown.putAll(columns);
    return shown;
  }

  private static Node resource(Run run) {
    return run.resource().isPresent() ? Node.of(run.resource().getAsDouble()) : Node.Word.NULL;
  }
}
