package dev.taut.engine.milp;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.document.file.OutputFile;
import dev.taut.solver.Parameters;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One formulation of one instance, as {@code export} writes it and {@code import} reads it back.
 */
public record Export(String title, Decoding encoding) {
  private static final double MOST_COEFFICIENTS = 2e7;

  /**
   * Builds the named model, or else the first.
   *
   * @throws InvalidInputException if there is no such model, or it cannot hold the instance
   */
  public static <I extends Instance> Export of(
      I instance,
      List<Formulation<I>> formulations,
      Optional<String> name,
      Parameters parameters,
      boolean plain) {
    List<String> names = formulations.stream().map(Formulation::name).toList();
    String wanted = name.orElse(names.get(0));
    if (!names.contains(wanted)) {
      throw new InvalidInputException(
          "--model: "
              + instance.problem()
              + " has no model "
              + Words.quote(wanted)
              + "; use one of "
              + String.join(", ", names));
    }
    Formulation<I> formulation = formulations.get(names.indexOf(wanted));
    parameters.checked("model " + wanted, formulation.parameters());
    formulation
        .obstacle(instance)
        .ifPresent(
            why -> {
              throw new InvalidInputException(
                  "model " + wanted + " cannot hold this instance: " + why);
            });
    double size =
        plain
            ? formulation.plainCoefficients(instance, parameters)
            : formulation.coefficients(instance, parameters);
    if (size > MOST_COEFFICIENTS) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "model %s would have about %,.0f coefficients, and the limit is %,.0f; use fewer jobs, a coarser unit of time or another --model",
              wanted,
              size,
              MOST_COEFFICIENTS));
    }
    return new Export(
        "Taut: "
            + instance.problem()
            + (plain ? ", plain model " : ", model ")
            + wanted
            + ", "
            + Words.count(instance.jobCount(), "job"),
        plain
            ? formulation.plain(instance, parameters)
            : formulation.encode(instance, parameters, Double.POSITIVE_INFINITY));
  }

  /** Writes MPS if the file ends in .mps, and otherwise LP. */
  public void writeTo(OutputFile file) {
    file.write(out -> write(file.endsWith(".mps") ? ModelFormat.MPS : ModelFormat.LP, out));
  }

  public void write(ModelFormat format, Writer out) throws IOException {
    format.write(
        encoding.model(),
        Stream.concat(Stream.of(title), encoding.caveat().stream()).toList(),
        out);
  }
}
