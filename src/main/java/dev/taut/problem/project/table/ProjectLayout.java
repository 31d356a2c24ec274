package dev.taut.problem.project.table;

import dev.taut.document.Aside;
import dev.taut.document.Draft;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.PlanRow;
import dev.taut.document.Tie;
import dev.taut.document.Words;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.document.table.TableLayout;
import dev.taut.problem.crashing.table.CrashingLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A task table with any of the columns that the narrower problems cannot honour. */
public final class ProjectLayout implements TableLayout {
  private static final Field DURATION =
      CommonFields.DURATION.called(CommonFields.NORMAL_LENGTH + ", max duration").perhaps("normal");
  private static final Field PROGRESS =
      Field.of("progress", Field.Kind.TEXT)
          .called("|percent|pct complete|completed|done, completion, duration|activity complete")
          .perhaps("activity status")
          .telling();
  private static final Field COST = Field.of("cost", Field.Kind.MONEY);

  @Override
  public boolean isGeneral() {
    return true;
  }

  @Override
  public List<Field> fields() {
    return Stream.of(
            List.of(DURATION, PROGRESS),
            new CrashingLayout()
                .fields().stream()
                    .filter(field -> !field.equals(CrashingLayout.NORMAL))
                    .map(field -> field.equals(CommonFields.MIN_DURATION) ? field.telling() : field)
                    .toList(),
            LinkColumns.FIELDS,
            DateColumns.FIELDS,
            ResourceColumns.FIELDS,
            StepPrices.FIELDS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Draft read(Table table) {
    double[] done = progress(table);
    DateColumns dates = new DateColumns(table, Arrays.stream(done).anyMatch(share -> share > 0));
    double[] durations = table.numbers(DURATION);
    // With no price for time saved, a column of costs is each job's own.
    boolean ownCosts =
        !CrashingLayout.canShorten(table)
            && table.isHeaded(Field.of("normalCost", Field.Kind.MONEY), COST.name());
    ResourceColumns resources = new ResourceColumns(table);
    StepPrices steps = new StepPrices(table);
    List<Node> priced = CrashingLayout.withoutLinks(table, durations).build().items();
    double[] costs =
        ownCosts
            ? table.numbers(Field.of("normalCost", Field.Kind.MONEY))
            : new double[table.size()];
    List<List<Tie>> ties = LinkColumns.read(table, durations);

    Map<String, String> names = table.names();
    List<Node> jobs = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      String id = table.ids().get(row);
      ObjBuilder job = Node.object().put("id", id).put("name", Optional.ofNullable(names.get(id)));
      double mostSaved = durations[row] * (1 - done[row]);
      if (!steps.addModes(job, row, durations[row], mostSaved)) {
        addPrices(
            job.put("duration", durations[row]), Fields.of(priced.get(row)), mostSaved, costs[row]);
      }
      boolean isPinned = dates.addTo(job, row, durations[row], done[row]);
      if (done[row] > 0) {
        table.warn(
            isPinned
                ? "the table does not say what day it is, so a task that has not begun may be put in the past; a release date prevents that"
                : "work that is done is not shortened, but no clear start date says when it took place, so it may be moved; give one, or --date-order");
      }
      boolean isOver = isPinned && done[row] == 1;
      // What has begun did so whatever its links say, and what is over needs no resource.
      List<Tie> held =
          ties.get(row).stream()
              .filter(tie -> !isPinned || (!isOver && tie.type().endsWith("F")))
              .toList();
      job.put("after", Node.list(held, Tie::written));
      jobs.add(
          job.put("uses", isOver ? Node.object().build() : resources.uses(row, isPinned)).build());
    }

    ObjBuilder document = Node.object().put("resources", resources.capacities());
    dates.addTo(document);
    Draft draft = table.draft(document.put("jobs", new Node.Arr(jobs)).build());
    Aside aside = draft.aside();
    List<PlanRow> outline =
        !dates.hasStarts()
            ? List.of()
            : IntStream.range(0, table.size())
                .mapToObj(
                    row ->
                        new PlanRow(
                            table.ids().get(row),
                            names.getOrDefault(table.ids().get(row), table.ids().get(row)),
                            1,
                            false,
                            ties.get(row),
                            dates.start(row),
                            done[row]))
                .toList();
    return new Draft(
        draft.document(),
        draft.places(),
        draft.faults(),
        new Aside(aside.unhonoured(), names, aside.doubt(), outline));
  }

  /**
   * Adds a crashing job's shortest duration and price, where no more than some time can be saved.
   */
  public static void addPrices(ObjBuilder job, Fields crashing, double mostSaved, double cost) {
    double normal = crashing.optionalNumber("maxDuration").orElse(0);
    double shortest = crashing.optionalNumber("minDuration").orElse(normal);
    if (normal - shortest > mostSaved) {
      shortest = Math.min(normal, Math.ceil(normal - mostSaved));
    }
    double price =
        crashing.optionalNumber("unitCost").orElse(1 / crashing.optionalNumber("rate").orElse(1));
    if (shortest != normal) {
      job.put("minDuration", shortest).put("unitCost", price);
    }
    job.put(
        "cost",
        (Double.isNaN(cost) ? 0 : cost)
            + (crashing.optionalNumber("baseDuration").orElse(normal) - normal) * price);
  }

  /** Returns the share of each job that is done. Bare numbers are percentages if any is above 1. */
  private static double[] progress(Table table) {
    double[] done = new double[table.size()];
    List<String> cells = table.has(PROGRESS) ? table.texts(PROGRESS) : List.of();
    boolean arePercent =
        cells.stream()
            .anyMatch(
                cell -> cell.contains("%") || cell.matches("(?:[2-9]|[1-9]\\d+)(?:[.,]\\d+)?"));
    for (int row = 0; row < cells.size(); row++) {
      String cell = cells.get(row).replace(',', '.').replaceFirst("\\h*%$", "");
      if (cell.matches("\\d{1,3}(?:\\.\\d+)?") && Double.parseDouble(cell) <= 100) {
        done[row] = Math.min(1, Double.parseDouble(cell) / (arePercent ? 100 : 1));
      } else if (cell.matches("(?i)y|yes|x|true|done|completed?")) {
        done[row] = 1;
      } else if (cell.equalsIgnoreCase("in progress")) {
        done[row] = Double.MIN_NORMAL;
      } else if (!cell.matches("(?i)|-|n|no|false|not started")) {
        table.fault(
            row,
            PROGRESS,
            Words.quote(cells.get(row)) + " is no share of the work",
            "write 0% to 100%, or pass --column progress= to leave the column out");
      }
    }
    return done;
  }
}
