package dev.taut.cli;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.document.table.WorkingWeek;
import dev.taut.io.Format;
import dev.taut.io.InstanceReader;
import dev.taut.io.ReadOptions;
import dev.taut.io.table.DateOrder;
import dev.taut.io.table.DecimalMark;
import dev.taut.io.table.TableOptions;
import dev.taut.problem.Posed;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How to read an instance, and the values that fill in or override its own. */
final class InstanceOptions {
  private final ProblemFlags flags = new ProblemFlags();

  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "The problem, where the file does not tell.")
  private @Nullable String problem;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "json, table, plan, strip, strip-copies, psplib, patterson, pcmax, swf or stg, where the content does not tell.")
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

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy or mdy: how a table writes dates, where 3/4/27 leaves it open.")
  private @Nullable String dateOrder;

  @Option(
      names = "--working-week",
      paramLabel = "DAYSxHOURS",
      description = "What converts a table's hours, days and weeks (default 5x8).")
  private @Nullable String week;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "A text file's character set, such as windows-1251.")
  private @Nullable String encoding;

  @Option(
      names = "--crash-data",
      paramLabel = "TABLE",
      description = "Join shortest durations and prices to a plan, by id or name.")
  private @Nullable Path crashData;

  /** Picocli calls this with the command that these options are mixed into. */
  @Spec(Spec.Target.MIXEE)
  void addProblemFlags(CommandSpec command) {
    flags.addTo(command);
  }

  /** Returns the names of all these options. */
  static Set<String> flags() {
    Set<String> names = new HashSet<>(ProblemFlags.names());
    names.addAll(CommandSpec.forAnnotatedObject(new InstanceOptions()).optionsMap().keySet());
    return names;
  }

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
            flags.given(),
            choice("--date-order", dateOrder, DateOrder.values()),
            week == null ? WorkingWeek.USUAL : WorkingWeek.parse(week));
    ReadOptions options =
        new ReadOptions(
            choice("--format", format, Format.values()),
            table,
            fallbacks,
            Optional.ofNullable(encoding).map(InstanceOptions::charset),
            Optional.ofNullable(crashData));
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

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new InvalidInputException(
          "--encoding: "
              + Words.quote(name)
              + " is unknown; name one such as utf-8, windows-1251 or shift_jis");
    }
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

  private static <E extends Enum<E>> Optional<E> choice(
      String flag, @Nullable String name, E[] constants) {
    List<String> names =
        Arrays.stream(constants).map(constant -> Words.of(constant).replace('_', '-')).toList();
    if (name != null && !names.contains(name)) {
      throw new InvalidInputException(
          flag + ": " + Words.quote(name) + " is unknown; use one of " + String.join(", ", names));
    }
    return Optional.ofNullable(name).map(known -> constants[names.indexOf(known)]);
  }
}
