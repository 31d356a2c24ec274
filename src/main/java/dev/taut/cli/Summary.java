package dev.taut.cli;

import dev.taut.api.Certificate;
import dev.taut.api.Result;
import dev.taut.api.Run;
import dev.taut.api.Status;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Posed;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A result as people read it: the answer, then the schedule. */
final class Summary {
  /** A longer schedule is left off the screen when a file holds it. */
  private static final int LONGEST_BESIDE_A_FILE = 1000;

  private final Posed<?> posed;
  private final Result result;
  private final PrintWriter out;
  private final Map<String, String> names;

  Summary(Posed<?> posed, Result result, PrintWriter out) {
    this.posed = posed;
    this.result = result;
    this.out = out;
    this.names = posed.names();
  }

  void print(boolean saved) {
    out.println(Words.printable(headline()));
    result.warnings().forEach(warning -> out.println("  warning: " + Words.printable(warning)));
    TextTable facts = new TextTable();
    result
        .objective()
        .ifPresent(
            objective ->
                facts.row(
                    "  " + posed.objectiveName(),
                    Numbers.brief(objective),
                    "found by " + result.foundBy().orElse("")));
    result
        .bound()
        .ifPresent(bound -> facts.row("  bound", Numbers.brief(bound), boundSource(bound)));
    result
        .gap()
        .ifPresent(
            gap ->
                facts.row(
                    "  gap", result.status() == Status.OPTIMAL ? "0%" : Numbers.percent(gap)));
    facts.row("  time", String.format(Locale.ROOT, "%.2f s", result.seconds()), stop()).print(out);
    if (result.status() == Status.INFEASIBLE && !posed.aside().outline().isEmpty()) {
      out.println(
          "--capacity NAME=AMOUNT adds to a resource, and --column due= leaves out the tasks' latest dates.");
    }
    if (result.status() == Status.UNKNOWN) {
      result
          .solvers()
          .forEach(
              solver ->
                  solver.reason().ifPresent(why -> out.println("  " + solver.name() + ": " + why)));
    }
    Solution.in(result)
        .ifPresent(
            schedule -> {
              out.println();
              if (saved && schedule.runs().size() > LONGEST_BESIDE_A_FILE) {
                out.println(
                    "The schedule's " + schedule.runs().size() + " runs are in the output file.");
              } else {
                List<String> findings = posed.review(schedule).findings();
                findings.forEach(finding -> out.println(Words.printable(finding)));
                out.print(findings.isEmpty() ? "" : System.lineSeparator());
                shortened(posed.backdrop(schedule));
                runs(schedule);
              }
            });
  }

  private String headline() {
    String subject =
        posed.problem().name() + ", " + Words.count(posed.instance().jobCount(), "job");
    return switch (result.status()) {
      case OPTIMAL -> "Optimal schedule (" + subject + ")";
      case FEASIBLE ->
          "Feasible schedule; the optimum is at most "
              + Numbers.percent(result.gap().orElse(1))
              + " lower ("
              + subject
              + ")";
      case INFEASIBLE -> "Infeasible (" + subject + "): " + result.reason().orElse("");
      case UNKNOWN ->
          "Unknown (" + subject + "): no schedule was found, and no proof that there is none";
    };
  }

  private String boundSource(double bound) {
    double certified = result.certificate().map(Certificate::bound).orElse(0.0);
    if (result.status() == Status.OPTIMAL
        && posed.gap().isClosed(result.objective().orElseThrow(), certified)) {
      return "rechecked whole";
    }
    return certified >= bound
        ? "certified"
        : "proved by "
            + result.boundBy().orElse("search")
            + "; certified up to "
            + Numbers.brief(certified);
  }

  private String stop() {
    return switch (result.stoppedBy()) {
      case PROOF -> "stopped by the proof";
      case GAP -> "stopped at the wanted gap";
      case TIME -> "stopped by the time limit";
      case ITERATIONS -> "stopped by the iteration limit";
      case INTERRUPT -> "interrupted";
      case FINISHED -> "no solver had more to do";
    };
  }

  private void shortened(Backdrop backdrop) {
    List<Backdrop.JobNote> cut =
        backdrop.jobs().stream().filter(note -> note.timeCut() > Tolerance.EPSILON).toList();
    if (!cut.isEmpty()) {
      TextTable table = new TextTable().row("shortened", "by", "cost");
      cut.forEach(
          note ->
              table.row(
                  names.getOrDefault(note.id(), note.id()),
                  Numbers.brief(note.timeCut()),
                  Numbers.brief(note.cost())));
      table.print(out);
      out.println();
    }
  }

  private void runs(Solution solution) {
    Map<String, List<Node>> columns = solution.shownColumns();
    List<Run> runs = solution.runs();
    boolean hasMachines = runs.stream().anyMatch(run -> !run.machines().isEmpty());
    columns
        .entrySet()
        .removeIf(
            column ->
                solution.columns().containsKey(column.getKey())
                    && column.getValue().stream().allMatch(value -> cell(value).matches("0?")));
    List<String> headers = new ArrayList<>(List.of("job", "start", "end"));
    headers.addAll(hasMachines ? List.of("machines") : List.of());
    headers.addAll(columns.keySet());
    headers.addAll(names.isEmpty() ? List.of() : List.of("name"));
    TextTable table = new TextTable().row(headers.toArray(new String[0]));
    IntStream.range(0, runs.size())
        .boxed()
        .sorted(Comparator.comparingDouble(at -> runs.get(at).start()))
        .forEach(
            at -> {
              Run run = runs.get(at);
              List<String> row =
                  new ArrayList<>(
                      List.of(run.job(), Numbers.brief(run.start()), Numbers.brief(run.end())));
              row.addAll(hasMachines ? List.of(ranges(run.machines())) : List.of());
              columns.values().forEach(values -> row.add(cell(values.get(at))));
              row.addAll(names.isEmpty() ? List.of() : List.of(names.getOrDefault(run.job(), "")));
              table.row(row.toArray(new String[0]));
            });
    table.print(out);
  }

  private static String cell(Node value) {
    if (value instanceof Node.Num number) {
      return Numbers.brief(number.value());
    }
    return value instanceof Node.Text text ? text.text() : "";
  }

  /** Returns machines as "1-4,7". */
  private static String ranges(List<Integer> machines) {
    int[] sorted = new int[machines.size()];
    Arrays.setAll(sorted, machines::get);
    Arrays.sort(sorted);
    StringJoiner text = new StringJoiner(",");
    for (int first = 0, last = 0; first < sorted.length; first = ++last) {
      while (last + 1 < sorted.length && sorted[last + 1] == sorted[last] + 1) {
        last++;
      }
      text.add(sorted[first] + (last > first ? "-" + sorted[last] : ""));
    }
    return text.toString();
  }
}
