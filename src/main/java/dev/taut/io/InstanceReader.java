package dev.taut.io;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.catalog.Conversions;
import dev.taut.catalog.Problems;
import dev.taut.document.Draft;
import dev.taut.document.Faults;
import dev.taut.document.FaultsException;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.document.file.InputLimits;
import dev.taut.document.file.Source;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Reads an instance in any format: a reader drafts it, options fill it in, its problem checks it.
 */
public final class InstanceReader {
  private InstanceReader() {}

  /** Reads a file as it is. */
  public static Posed<?> read(Path file) {
    return read(file, ReadOptions.NONE, note -> {});
  }

  /**
   * Reads a file, and on success tells the listener how it was understood.
   *
   * @throws InvalidInputException if the file or an option cannot be used
   */
  public static Posed<?> read(Path file, ReadOptions options, Consumer<String> notes) {
    return read(Words.printable(file.toString()), () -> Source.of(file), options, notes);
  }

  /** Reads a stream, which messages call by the given name. */
  public static Posed<?> read(
      String name, InputStream in, ReadOptions options, Consumer<String> notes) {
    return read(name, () -> Source.of(name, in), options, notes);
  }

  private static Posed<?> read(
      String file, Supplier<Source> opener, ReadOptions options, Consumer<String> notes) {
    options.table().problem().ifPresent(name -> problem("--problem", Node.of(name)));
    List<String> understood = new ArrayList<>();
    Posed<?> posed =
        InputLimits.withinMemory(
            file,
            () ->
                pose(
                    file,
                    FileDraft.read(opener, options, understood::add),
                    options,
                    understood::add));
    understood.forEach(note -> notes.accept(file + ": " + note));
    return posed;
  }

  private static Posed<?> pose(
      String file, Draft draft, ReadOptions options, Consumer<String> notes) {
    if (options.wantsProject()
        && draft.document().get("problem").orElse(Node.Word.NULL) instanceof Node.Text own
        && Conversions.canConvert(own.text())) {
      return converted(file, draft, Problems.named(own.text()), options, notes);
    }
    Node name =
        options
            .table()
            .problem()
            .<Node>map(Node::of)
            .or(() -> draft.document().get("problem"))
            .orElse(Node.Word.NULL);
    Problem<?> problem = problem(file + ": problem", name);
    for (String flag : options.table().flags().keySet()) {
      if (problem.options().stream().noneMatch(option -> option.flag().equals(flag))) {
        throw new InvalidInputException(
            file
                + ": "
                + flag
                + " does not apply to "
                + problem.name()
                + ", as which the file is read; drop it, or pass another --problem");
      }
    }
    Set<String> accepted =
        problem.options().stream().map(InstanceOption::field).collect(Collectors.toSet());
    Draft filled = OwnValues.apply(draft, problem.options(), options);
    draft.faults().lostDigits().judge(file, filled).ifPresent(notes);
    try {
      return validated(problem, filled, accepted);
    } catch (FaultsException faults) {
      throw faults.in(file, filled.places());
    }
  }

  /**
   * The narrower problem takes the flags that it knows and checks the file; then come the others.
   */
  private static Posed<?> converted(
      String file, Draft draft, Problem<?> narrow, ReadOptions options, Consumer<String> notes) {
    Set<String> known =
        narrow.options().stream().map(InstanceOption::flag).collect(Collectors.toSet());
    Node.Obj noDeadline = Node.object().put("deadline", Faults.MAX_NUMBER).build();
    Posed<?> source =
        pose(file, draft, options.narrowed(narrow.name(), known::contains, noDeadline), notes);
    Draft project =
        new Draft(
            Conversions.toProject(source.instance()),
            place -> draft.places().apply(place) + ", as a project",
            new Faults(),
            source.aside());
    return pose(
        file,
        project,
        options.narrowed(Conversions.PROJECT, flag -> !known.contains(flag), options.fallbacks()),
        notes);
  }

  private static <I extends Instance> Posed<I> validated(
      Problem<I> problem, Draft draft, Set<String> options) {
    return new Posed<>(
        problem,
        draft.faults().raiseWith(() -> problem.fromDocument(draft.document(), options)),
        draft.aside());
  }

  private static Problem<?> problem(String where, Node name) {
    if (name instanceof Node.Text text && Problems.names().contains(text.text())) {
      return Problems.named(text.text());
    }
    throw new InvalidInputException(
        where
            + ": "
            + (name == Node.Word.NULL
                ? "it is missing; add it or pass --problem, with one of "
                    + String.join(", ", Problems.names())
                : name.quoted()
                    + " is not a problem; "
                    + Words.choose(
                        name instanceof Node.Text text ? text.text() : "", Problems.names())));
  }
}
