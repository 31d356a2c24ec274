package dev.taut.io;

import dev.taut.catalog.Conversions;
import dev.taut.document.Node;
import dev.taut.document.table.WorkingWeek;
import dev.taut.io.table.TableOptions;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * How to read an instance.
 *
 * @param format the format, where the content is not to decide it
 * @param table the problem, the values that fill in or override the file's, and how to read a table
 * @param fallbacks values for the fields that the problem has, and neither file nor option gives
 * @param encoding a text file's character set, where it is not to be found out
 * @param crashData a table of shortest durations and prices, to be joined to a plan
 */
public record ReadOptions(
    Optional<Format> format,
    TableOptions table,
    Node.Obj fallbacks,
    Optional<Charset> encoding,
    Optional<Path> crashData) {
  private static final Node.Obj EMPTY = Node.object().build();

  /** Takes the file as it is. */
  public static final ReadOptions NONE = of(Optional.empty(), Map.of());

  /** Returns whether the instance is to be a project, whatever the file says. */
  boolean wantsProject() {
    return table
        .problem()
        .map(Conversions.PROJECT::equals)
        .orElseGet(
            () ->
                !Collections.disjoint(
                    table.flags().keySet(), Set.of("--rule", "--cost-per-time", "--start-date")));
  }

  /** Returns the options that give a problem, some of these flags, and these fallbacks. */
  ReadOptions narrowed(String problem, Predicate<String> flags, Node.Obj others) {
    Map<String, List<String>> kept = new LinkedHashMap<>(table.flags());
    kept.keySet().removeIf(flags.negate());
    return new ReadOptions(
        format, of(Optional.of(problem), kept).table(), others, encoding, crashData);
  }

  /** Returns the options that give only a problem and its own values. */
  public static ReadOptions of(Optional<String> problem, Map<String, List<String>> flags) {
    return new ReadOptions(
        Optional.empty(),
        new TableOptions(
            problem,
            Optional.empty(),
            Map.of(),
            Optional.empty(),
            flags,
            Optional.empty(),
            WorkingWeek.USUAL),
        EMPTY,
        Optional.empty(),
        Optional.empty());
  }
}
