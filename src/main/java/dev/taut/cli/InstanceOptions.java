package dev.taut.cli;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.io.Format;
import dev.taut.io.InstanceReader;
import dev.taut.io.ReadOptions;
import dev.taut.io.table.DecimalMark;
import dev.taut.io.table.TableOptions;
import dev.taut.problem.Posed;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read an instance, and the values that fill in or override its own. */
final class InstanceOptions {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,2})?");

  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "The problem, where the file does not tell.")
  private @Nullable String problem;

  @Option(names = "--machines", paramLabel = "M", description = "The number of machines.")
  private @Nullable String machines;

  @Option(names = "--deadline", paramLabel = "TIME", description = "crashing: when all must end.")
  private @Nullable String deadline;

  @Option(
      names = "--exponent",
      paramLabel = "K",
      description = "windows, unrelated: the resource's exponent.")
  private @Nullable String exponent;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "preemptive: pooled, carried or expiring.")
  private @Nullable String mode;

  @Option(
      names = "--budget",
      paramLabel = "AMOUNT",
      description = "preemptive: one amount at the first release, or TIME:AMOUNT,...")
  private @Nullable String budget;

  @Option(names = "--objective", paramLabel = "NAME", description = "unrelated: tadc or tadw.")
  private @Nullable String objective;

  @Option(names = "--resource", paramLabel = "KIND", description = "unrelated: linear or convex.")
  private @Nullable String resource;

  @Option(
      names = "--position-exponent",
      paramLabel = "A",
      description = "unrelated: position r scales a duration by r to this power.")
  private @Nullable String positionExponent;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json, table, strip, pcmax, swf or stg, where the content does not tell.")
  private @Nullable String format;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet.")
  private @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "FIELD=HEADER",
      description = "Read a table's column as this field; with no HEADER, read none.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma: how a table writes decimals, where 1,500 leaves it open.")
  private @Nullable String decimal;

  Posed<?> read(String file, Session session) {
    return read(file, session, Node.object().build());
  }

  /** Reads with a fallback for each field that the problem has and nothing else gives. */
  Posed<?> read(String file, Session session, Node.Obj fallbacks) {
    TableOptions table =
        new TableOptions(
            Optional.ofNullable(problem),
            Optional.ofNullable(sheet),
            columns(),
            choice("--decimal", decimal, DecimalMark.values()),
            values());
    ReadOptions options =
        new ReadOptions(choice("--format", format, Format.values()), table, fallbacks);
    if (file.equals("-")) {
      return InstanceReader.read("standard input", session.in(), options, session.err()::println);
    }
    try {
      return InstanceReader.read(Path.of(file), options, session.err()::println);
    } catch (InvalidPathException unusable) {
      throw new InvalidInputException(
          Words.quote(file)
              + " is not a path on this system; rename the file, or pass it on standard input");
    }
  }

  private Node.Obj values() {
    ObjBuilder values = Node.object();
    Optional.ofNullable(machines)
        .ifPresent(text -> values.put("machines", number("--machines", text)));
    Optional.ofNullable(deadline)
        .ifPresent(text -> values.put("deadline", number("--deadline", text)));
    Optional.ofNullable(exponent)
        .ifPresent(text -> values.put("exponent", number("--exponent", text)));
    Optional.ofNullable(positionExponent)
        .ifPresent(text -> values.put("positionExponent", number("--position-exponent", text)));
    Optional.ofNullable(budget).ifPresent(text -> values.put("budgets", budgets(text)));
    return values
        .put("mode", Optional.ofNullable(mode))
        .put("objective", Optional.ofNullable(objective))
        .put("resource", Optional.ofNullable(resource))
        .build();
  }

  private Map<String, String> columns() {
    Map<String, String> headers = new LinkedHashMap<>();
    for (String column : columns) {
      String[] sides = column.split("=", 2);
      if (sides.length < 2) {
        throw new InvalidInputException(
            "--column: "
                + Words.quote(column)
                + " has no \"=\"; write FIELD=HEADER, such as duration=Hours");
      }
      if (headers.put(sides[0], sides[1]) != null) {
        throw new InvalidInputException(
            "--column: " + Words.quote(sides[0]) + " is given twice; keep one");
      }
    }
    return headers;
  }

  private static Node budgets(String text) {
    if (!text.contains(":") && !text.contains(",")) {
      return Node.of(number("--budget", text));
    }
    List<Node> budgets = new ArrayList<>();
    for (String budget : text.split(",", -1)) {
      String[] sides = budget.split(":", -1);
      if (sides.length != 2) {
        throw new InvalidInputException(
            "--budget: "
                + Words.quote(budget)
                + " is not TIME:AMOUNT; write one amount, or a list such as 0:10,5:2.5");
      }
      budgets.add(
          Node.object()
              .put("time", number("--budget", sides[0]))
              .put("amount", number("--budget", sides[1]))
              .build());
    }
    return new Node.Arr(budgets);
  }

  /** Java's own parser would take "5d", "NaN" and hexadecimal. */
  private static double number(String flag, String text) {
    if (!NUMBER.matcher(text.strip()).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw new InvalidInputException(
          flag
              + ": "
              + Words.quote(text)
              + " is not a number; write one such as 12 or 2.5, with no unit");
    }
    return Double.parseDouble(text);
  }

  private static <E extends Enum<E>> Optional<E> choice(
      String flag, @Nullable String name, E[] constants) {
    List<String> names = Arrays.stream(constants).map(Words::of).toList();
    if (name != null && !names.contains(name)) {
      throw new InvalidInputException(
          flag + ": " + Words.quote(name) + " is unknown; use one of " + String.join(", ", names));
    }
    return Optional.ofNullable(name).map(known -> constants[names.indexOf(known)]);
  }
}
