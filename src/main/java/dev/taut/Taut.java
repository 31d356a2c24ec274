package dev.taut;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.api.Result;
import dev.taut.api.Verification;
import dev.taut.catalog.Problems;
import dev.taut.catalog.Version;
import dev.taut.document.Node;
import dev.taut.document.file.OutputFile;
import dev.taut.document.json.JsonWriter;
import dev.taut.engine.milp.Export;
import dev.taut.io.InstanceReader;
import dev.taut.io.result.ResultDocument;
import dev.taut.portfolio.Race;
import dev.taut.problem.Posed;
import dev.taut.solver.Parameters;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Solves, verifies, reads and writes. Every method may be called from many threads at once. None
 * prints, handles signals or exits, and a solve leaves no thread or process behind.
 *
 * <p>Input that cannot be used throws {@link InvalidInputException}; a write that fails midway
 * throws {@link UncheckedIOException} and leaves any earlier file as it was.
 */
public final class Taut {
  private Taut() {}

  /** Solves for up to 10 seconds on every core. */
  public static Result solve(Instance instance) {
    return solve(instance, Options.defaults());
  }

  /**
   * Solves, and waits for the result. Interrupting the thread ends the solve with the best so far,
   * and leaves the thread's interrupt set.
   */
  public static Result solve(Instance instance, Options options) {
    return race(instance, options).run(options.listener());
  }

  /** Starts a solve in the background, to be watched, cancelled or awaited. */
  public static Solving start(Instance instance, Options options) {
    return Solving.start(race(instance, options), options.listener());
  }

  /** Rechecks a result's schedule and certificate with no solver. */
  public static Verification verify(Instance instance, Result result) {
    return Problems.pose(instance).verify(result);
  }

  /** Writes the problem's default linear model to a file that ends in .lp or .mps. */
  public static void export(Instance instance, Path file) {
    export(Problems.pose(instance), Optional.empty(), file);
  }

  /** Writes the named linear model, such as {@code m1}, to a file that ends in .lp or .mps. */
  public static void export(Instance instance, String model, Path file) {
    export(Problems.pose(instance), Optional.of(model), file);
  }

  /** Reads an instance from a file that needs none of the command line's options. */
  public static Instance read(Path file) {
    return InstanceReader.read(file).instance();
  }

  /** Writes an instance as JSON. */
  public static void write(Instance instance, Path file) {
    writeJson(Problems.pose(instance).document(), file);
  }

  /** Reads a result's JSON. It is only a claim until {@link #verify} accepts it. */
  public static Result readResult(Path file) {
    return ResultDocument.read(file);
  }

  /** Writes a result as JSON. */
  public static void write(Result result, Path file) {
    writeJson(ResultDocument.write(result), file);
  }

  /** Returns this release's version. */
  public static String version() {
    return Version.current();
  }

  private static Race<?> race(Instance instance, Options options) {
    return new Race<>(Problems.pose(instance), options.settings());
  }

  private static <I extends Instance> void export(
      Posed<I> posed, Optional<String> model, Path file) {
    OutputFile target = OutputFile.checked("export to", file, ".lp", ".mps");
    Export.of(posed.instance(), posed.problem().formulations(), model, Parameters.NONE, false)
        .writeTo(target);
  }

  private static void writeJson(Node document, Path file) {
    OutputFile.checked("write to", file).write(out -> JsonWriter.write(document, out));
  }
}
