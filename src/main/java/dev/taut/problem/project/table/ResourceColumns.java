package dev.taut.problem.project.table;

import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.problem.multiprocessor.table.MultiprocessorLayout;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a table's jobs hold: machines, a crew, named resources, and columns that a flag names. */
final class ResourceColumns {
  private static final Field NAMES =
      Field.of("resources", Field.Kind.TEXT)
          .called("resource names|name|ids|, assigned to|resource|resources|, assignee, assignees")
          .telling();
  private static final Field CREW =
      Field.of("crew", Field.Kind.TEXT)
          .called(
              "crew|team|gang size, manpower, headcount, |numberof|noof people|men|labourers|laborers|staff, workers needed|required")
          .telling();
  static final List<Field> FIELDS =
      List.of(NAMES, CREW, MultiprocessorLayout.SIZE, MultiprocessorLayout.REPLICAS);

  private static final Pattern SEPARATOR = Pattern.compile("[,;\\n](?![^\\[]*+])");
  private static final Pattern AMOUNT =
      Pattern.compile("(.*?)\\h*+\\[(\\d++(?:[.,]\\d++)?)\\h*+(%?)]");
  private static final String NUMBER = "\\d++(?:[.,]\\d++)?";

  private final Table table;
  private final List<Map<String, Double>> uses;
  private final Map<String, Double> capacities = new LinkedHashMap<>();
  private final Set<String> given;

  ResourceColumns(Table table) {
    this.table = table;
    uses = Stream.<Map<String, Double>>generate(LinkedHashMap::new).limit(table.size()).toList();
    given =
        table.allGiven("--capacity").stream()
            .map(flag -> flag.replaceFirst("=[^=]*$", ""))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    // A vague header, such as "Workers", is a size only where the machines are counted.
    if (table.given("--machines").isPresent()
        || given.contains("machines")
        || (table.has(MultiprocessorLayout.SIZE)
            && !table.isHeaded(
                MultiprocessorLayout.SIZE, String.join("|", MultiprocessorLayout.SIZE.vague())))) {
      add("machines", MultiprocessorLayout.sizes(table));
      requireCapacity(MultiprocessorLayout.SIZE, "machines", "--machines M");
    }
    Stream.of(NAMES, CREW).filter(table::has).forEach(this::read);
    given.forEach(name -> table.claim(name).ifPresent(amounts -> add(name, amounts)));
    if (!capacities.isEmpty() && !given.containsAll(capacities.keySet())) {
      table.note(
          "there is one of each named resource, or as many as one task needs; --capacity NAME=AMOUNT says otherwise");
    }
  }

  private void read(Field field) {
    List<String> cells =
        table.texts(field).stream()
            .map(cell -> cell.matches("(?i)-|none|n/a|unassigned") ? "" : cell)
            .toList();
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (cells.stream().allMatch(cell -> cell.isEmpty() || cell.matches(NUMBER))) {
      add(
          field.name(),
          cells.stream().mapToDouble(cell -> cell.isEmpty() ? 0 : number(cell)).toArray());
      requireCapacity(field, field.name(), "--capacity " + field.name() + "=AMOUNT");
      return;
    }
    for (int row = 0; row < cells.size(); row++) {
      for (String part : SEPARATOR.split(cells.get(row), -1)) {
        Matcher amount = AMOUNT.matcher(part.strip());
        if (amount.matches()) {
          addNamed(
              row,
              amount.group(1),
              BigDecimal.valueOf(number(amount.group(2)))
                  .movePointLeft(2 * amount.group(3).length())
                  .doubleValue());
        } else if (part.contains("[") || part.strip().matches("\\d+ ?x? .*")) {
          table.warn(
              "the resource "
                  + Words.quote(part.strip())
                  + " of "
                  + Words.quote(table.ids().get(row))
                  + " is left out as a material; write Name[2] for two people");
        } else if (!part.isBlank()) {
          addNamed(row, part.strip(), 1);
        }
      }
    }
  }

  private void addNamed(int row, String written, double amount) {
    String name =
        capacities.keySet().stream().filter(written::equalsIgnoreCase).findAny().orElse(written);
    capacities.merge(name, Math.max(1, uses.get(row).merge(name, amount, Double::sum)), Math::max);
  }

  private void add(String name, double[] amounts) {
    for (int row = 0; row < amounts.length; row++) {
      if (!Double.isNaN(amounts[row])) {
        uses.get(row).put(name, amounts[row]);
      }
    }
  }

  private void requireCapacity(Field field, String name, String flag) {
    if (!given.contains(name)
        && table.given(flag.split(" ", -1)[0]).filter(any -> name.equals("machines")).isEmpty()) {
      table.fault(
          -1,
          field,
          "this says how many a task needs, but not how many there are",
          "pass " + flag + ", or --column " + field.name() + "= for no limit");
    }
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }

  Node uses(int row) {
    return amounts(uses.get(row));
  }

  Node capacities() {
    return amounts(capacities);
  }

  private static Node amounts(Map<String, Double> amounts) {
    ObjBuilder object = Node.object();
    amounts.forEach((name, amount) -> object.put(name, amount.doubleValue()));
    return object.build();
  }
}
