package dev.taut.compare.folder;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Result;
import dev.taut.document.Node;
import dev.taut.document.file.OutputFile;
import dev.taut.document.json.JsonFile;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import dev.taut.io.result.ResultDocument;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The folder of a comparison. Any number of processes, on any number of machines, may write to it
 * at once. It takes no lock, since cluster file systems often have none: each file appears whole by
 * a rename, and a run's small record, written after its result, is what makes it finished.
 */
public final class ComparisonFolder {
  public static final String CSV = "runs.csv";
  public static final String REPORT = "report.html";
  public static final String MARKDOWN = "summary.md";
  public static final String LATEX = "summary.tex";
  public static final String SLURM = "slurm";

  private static final String MARKER = "comparison.json";
  private static final String RUNS = "runs";
  private static final String RECORD = ".record";
  private static final String DEAL = "deal";
  private static final int FORMAT = 1;

  private final Path root;
  private final Consumer<String> warnings;
  private final Map<String, FinishedRun> finished = new HashMap<>();
  private final Set<String> damaged = new HashSet<>();

  private ComparisonFolder(Path root, Consumer<String> warnings) {
    this.root = root;
    this.warnings = warnings;
  }

  /**
   * Opens the folder, making it if need be, and reads its finished runs.
   *
   * @throws InvalidInputException if it cannot be written, or has a later format
   */
  public static ComparisonFolder open(Path root, Consumer<String> warnings) {
    Path marker = root.resolve(MARKER);
    if (Files.exists(marker)) {
      requireFormat(marker);
    }
    try {
      Files.createDirectories(root.resolve(RUNS));
    } catch (IOException refused) {
      throw new InvalidInputException(
          "--output "
              + root
              + ": no folder can be made there; name a folder that you may write to");
    }
    OutputFile writable = OutputFile.checked("--output", marker);
    if (!Files.exists(marker)) {
      writable.write(
          out ->
              JsonWriter.write(Node.object().put("format", FORMAT).put(DEAL, "runs").build(), out));
    }
    ComparisonFolder folder = new ComparisonFolder(root, warnings);
    folder.refresh();
    return folder;
  }

  public static boolean isAt(Path root) {
    return Files.exists(root.resolve(MARKER));
  }

  /**
   * Returns whether release 1.0 began the folder. It gave turns in the shards to files and solvers
   * that were left out, and shards that resume its work must agree with those that it finished.
   */
  public static boolean dealsByFile(Path root) {
    return isAt(root)
        && JsonFile.read(root.resolve(MARKER)) instanceof Node.Obj marker
        && marker.get(DEAL).isEmpty();
  }

  /** Returns whether this file or folder is one that a comparison wrote. */
  public static boolean owns(Path entry) {
    return Set.of(MARKER, RUNS, CSV, REPORT, MARKDOWN, LATEX, SLURM)
            .contains(String.valueOf(entry.getFileName()))
        && Files.exists(entry.resolveSibling(MARKER));
  }

  public Path root() {
    return root;
  }

  public Collection<FinishedRun> runs() {
    return Collections.unmodifiableCollection(finished.values());
  }

  public Optional<FinishedRun> find(RunKey key) {
    return Optional.ofNullable(finished.get(key.id()));
  }

  /**
   * Saves a run.
   *
   * @param result absent if the run broke off without one
   * @throws UncheckedIOException if the disk refuses it
   */
  public FinishedRun save(RunKey key, Figures figures, Optional<Result> result, Platform platform) {
    Path file = root.resolve(key.resultFile());
    long bytes = 0;
    try {
      Files.createDirectories(file.getParent());
      if (result.isPresent()) {
        // Checking also sweeps away what a killed campaign left half written.
        OutputFile.checked("--output", file)
            .write(out -> JsonWriter.write(ResultDocument.write(result.get()), out));
        bytes = Files.size(file);
      }
    } catch (IOException refused) {
      throw new UncheckedIOException(
          file + " could not be written: " + refused.getMessage(), refused);
    }
    FinishedRun run = new FinishedRun(key, figures, platform, Instant.now(), bytes);
    OutputFile.at(root.resolve(key.id() + RECORD))
        .write(out -> JsonWriter.write(RecordDocument.write(run), out));
    finished.put(key.id(), run);
    return run;
  }

  /** Reads the runs that have been saved since the last look, and returns whether there are any. */
  public boolean refresh() {
    int before = finished.size();
    for (String instance : list(root.resolve(RUNS))) {
      for (String name : list(root.resolve(RUNS).resolve(instance))) {
        if (name.endsWith(RECORD)) {
          load(RUNS + "/" + instance + "/" + name.substring(0, name.length() - RECORD.length()));
        }
      }
    }
    return finished.size() > before;
  }

  private void load(String id) {
    if (finished.containsKey(id) || damaged.contains(id)) {
      return;
    }
    Path record = root.resolve(id + RECORD);
    try {
      FinishedRun run = RecordDocument.read(JsonReader.parse(id, Files.readString(record)));
      if (!run.key().id().equals(id)) {
        setAside(id, "it describes another run");
      } else if (run.resultBytes() > 0
          && root.resolve(run.key().resultFile()).toFile().length() != run.resultBytes()) {
        setAside(id, "its result is missing or has changed");
      } else {
        finished.put(id, run);
      }
    } catch (IOException | InvalidInputException unreadable) {
      setAside(id, "it is damaged");
    }
  }

  private void setAside(String id, String why) {
    damaged.add(id);
    warnings.accept(root.resolve(id + RECORD) + ": " + why + ", so the run counts as not finished");
  }

  /**
   * Lists names alone: the half-written files of other shards vanish before they can be examined.
   */
  private static List<String> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> String.valueOf(entry.getFileName())).toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(
          folder + " cannot be listed; check its permissions", unreadable);
    }
  }

  private static void requireFormat(Path marker) {
    Node format =
        JsonFile.read(marker) instanceof Node.Obj document
            ? document.get("format").orElse(Node.Word.NULL)
            : Node.Word.NULL;
    if (!(format instanceof Node.Num number && number.value() == FORMAT)) {
      throw new InvalidInputException(
          marker
              + ": format "
              + format.quoted()
              + " is not one that this release reads; use a newer Taut, or another --output");
    }
  }
}
