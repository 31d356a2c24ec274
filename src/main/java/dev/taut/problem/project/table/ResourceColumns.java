package dev.taut.problem.project.table;

import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.multiprocessor.table.MultiprocessorLayout;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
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
  private static final Pattern STRONG_SEPARATOR = Pattern.compile("[;\\n]");
  private static final Pattern JOINT = Pattern.compile(" and |[&+/]");
  private static final Pattern AMOUNT =
      Pattern.compile("(.*?)\\h*+\\[(\\d++(?:[.,]\\d++)?)\\h*+(%?)]");
  private static final int MATERIALS_NAMED = 5;
  private static final String NUMBER = "\\d++(?:[.,]\\d++)?";

  private final Table table;
  private final List<Map<String, Double>> uses;
  private final Map<String, Double> capacities = new LinkedHashMap<>();
  private final Set<String> given;
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, Double> heldByBegun = new HashMap<>();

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
            .map(cell -> cell.matches("(?i)-|none|n/?a|unassigned|tb[acd]|\\?+") ? "" : cell)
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
    // Between semicolons, "Smith, John" is one person.
    Pattern separator =
        cells.stream().anyMatch(cell -> cell.matches("[^\\[;,]+,[^\\[;,]+;[^\\[;,]+,.*"))
            ? STRONG_SEPARATOR
            : SEPARATOR;
    if (separator.equals(SEPARATOR)
        && cells.stream().allMatch(cell -> cell.matches("|[^\\[;, ]+, [^\\[;, ]+"))) {
      table.warn(
          "each of the resources' cells, such as "
              + Words.quote(Collections.max(cells))
              + ", is taken as two people; drop the comma if it is one");
    }
    Set<String> materials = new LinkedHashSet<>();
    Set<String> alone =
        cells.stream()
            .flatMap(separator::splitAsStream)
            .map(ResourceColumns::key)
            .collect(Collectors.toSet());
    for (int row = 0; row < cells.size(); row++) {
      for (String part :
          separator.splitAsStream(cells.get(row)).flatMap(part -> people(part, alone)).toList()) {
        Matcher amount = AMOUNT.matcher(part.strip());
        if (amount.matches()) {
          addNamed(
              row,
              amount.group(1),
              BigDecimal.valueOf(number(amount.group(2)))
                  .movePointLeft(2 * amount.group(3).length())
                  .doubleValue());
        } else if (part.contains("[") || part.strip().matches("\\d+ ?x? .*")) {
          materials.add(part.strip());
        } else if (!part.isBlank()) {
          addNamed(row, part.strip(), 1);
        }
      }
    }
    if (!materials.isEmpty()) {
      table.warn(
          "resources are left out as materials: "
              + materials.stream()
                  .limit(MATERIALS_NAMED)
                  .map(Words::quote)
                  .collect(Collectors.joining(", "))
              + (materials.size() > MATERIALS_NAMED ? " and more" : "")
              + "; write Name[2] for two people");
    }
  }

  /** "Kim & Lee" are two if one of them is named alone elsewhere, while "R&D" is one. */
  private Stream<String> people(String part, Set<String> alone) {
    List<String> names = List.of(JOINT.split(part, -1));
    if (part.contains("[") || given.contains(part.strip()) || names.size() == 1) {
      return Stream.of(part);
    }
    if (names.stream()
        .map(ResourceColumns::key)
        .anyMatch(name -> !name.isEmpty() && alone.contains(name))) {
      return names.stream();
    }
    table.warn(Words.quote(part.strip()) + " is taken as one resource; put commas between several");
    return Stream.of(part);
  }

  /** One person, however the name was typed. */
  private static String key(String written) {
    return Normalizer.normalize(written, Normalizer.Form.NFKC)
        .replaceAll("\\[.*|\\s|\\.$", "")
        .toLowerCase(Locale.ROOT);
  }

  private void addNamed(int row, String written, double amount) {
    String name = spellings.computeIfAbsent(key(written), any -> written);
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

  /** Tasks under way cannot be moved apart, so an overload among them would leave no schedule. */
  Node uses(int row, boolean isUnderWay) {
    Map<String, Double> held = new LinkedHashMap<>(uses.get(row));
    if (isUnderWay
        && held.entrySet()
            .removeIf(
                use ->
                    heldByBegun.merge(use.getKey(), use.getValue(), Double::sum)
                        > capacity(use.getKey()))) {
      table.warn(
          "the task "
              + Words.quote(table.ids().get(row))
              + " is under way and shares a resource with another beyond its limit, so it is not counted against it");
    }
    return amounts(held);
  }

  private double capacity(String name) {
    return Stream.concat(
            table.allGiven("--capacity").stream(),
            table.given("--machines").map(count -> "machines=" + count).stream())
        .filter(flag -> flag.startsWith(name + "="))
        .map(flag -> InstanceOption.parse("--capacity", flag.substring(name.length() + 1)).value())
        .findFirst()
        .orElse(capacities.getOrDefault(name, 1.0));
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
