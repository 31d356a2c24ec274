package dev.taut.cli;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.catalog.Problems;
import dev.taut.document.Faults;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.document.file.OutputFile;
import dev.taut.document.json.JsonWriter;
import dev.taut.problem.Generator;
import dev.taut.problem.Problem;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Draw a random instance. The same options always give the same one.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  taut generate multiprocessor --jobs 100 --machines 20 --output jobs.json",
      "  taut generate windows --family nested --jobs 40 | taut solve -"
    })
final class GenerateCommand implements Callable<Integer> {
  private final Session session;
  private final Map<String, String> given = new LinkedHashMap<>();

  @CommandLine.Parameters(
      paramLabel = "PROBLEM",
      description = "The problem. taut solvers lists them, with their families and settings.")
  private String problem = "";

  @Option(
      names = "--family",
      paramLabel = "NAME",
      description = "The kind of instance (default: the paper's).")
  private @Nullable String family;

  @Option(names = "--jobs", paramLabel = "N", required = true, description = "The number of jobs.")
  private int jobs;

  @Option(names = "--machines", paramLabel = "M", description = "The number of machines.")
  private @Nullable Integer machines;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default 1).")
  private long seed = 1;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Another setting of the problem's generator.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--output",
      paramLabel = "FILE.json",
      description = "The file to write (default: standard output).")
  private @Nullable Path output;

  GenerateCommand(Session session) {
    this.session = session;
  }

  @Option(names = "--exponent", paramLabel = "K", description = "Short for --set exponent=K.")
  void exponent(String value) {
    given.put("exponent", value);
  }

  @Option(names = "--mode", paramLabel = "NAME", description = "Short for --set mode=NAME.")
  void mode(String value) {
    given.put("mode", value);
  }

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "Short for --set objective=NAME.")
  void objective(String value) {
    given.put("objective", value);
  }

  @Option(names = "--resource", paramLabel = "NAME", description = "Short for --set resource=NAME.")
  void resource(String value) {
    given.put("resource", value);
  }

  @Override
  public Integer call() throws IOException {
    Optional<OutputFile> target =
        Optional.ofNullable(output).map(path -> OutputFile.checked("--output", path, ".json"));
    Node document = draw(Problems.named(problem));
    if (target.isPresent()) {
      target.get().write(out -> JsonWriter.write(document, out));
    } else {
      JsonWriter.write(document, session.out());
    }
    return Exit.OK;
  }

  private <I extends Instance> Node draw(Problem<I> chosen) {
    Generator<I> generator = chosen.generator();
    String wanted =
        oneOf(
            "--family",
            family == null ? generator.families().get(0) : family,
            generator.families());
    requireCount("--jobs", jobs, Faults.MAX_JOBS);
    OptionalInt machineCount = machines == null ? OptionalInt.empty() : OptionalInt.of(machines);
    requireCount("--machines", machineCount.orElse(1), Faults.MAX_MACHINES);
    return chosen.document(
        generator.generate(
            new Generator.Request(wanted, jobs, machineCount, seed, parameters(generator))));
  }

  private Parameters parameters(Generator<?> generator) {
    Map<String, Double> numbers = new HashMap<>();
    Map<String, String> texts = new HashMap<>();
    List<String> known =
        Stream.concat(
                generator.parameters().stream().map(Parameter::name),
                generator.choices().keySet().stream().sorted())
            .toList();
    given.putAll(settings);
    given.forEach(
        (name, value) -> {
          if (!known.contains(name)) {
            throw new InvalidInputException(
                "the "
                    + problem
                    + " generator has no setting "
                    + Words.quote(name)
                    + "; "
                    + (known.isEmpty() ? "leave it out" : Words.choose(name, known)));
          }
          List<String> choices = generator.choices().get(name);
          try {
            if (choices != null) {
              texts.put(name, oneOf(name, value, choices));
            } else {
              numbers.put(name, new BigDecimal(value).doubleValue());
            }
          } catch (NumberFormatException notNumber) {
            throw new InvalidInputException(
                name + ": " + Words.quote(value) + " is not a number; write one such as 2 or 0.5");
          }
        });
    return new Parameters(numbers, texts)
        .checked("the " + problem + " generator", generator.parameters());
  }

  private static String oneOf(String place, String value, List<String> choices) {
    if (!choices.contains(value)) {
      throw new InvalidInputException(
          place
              + ": "
              + Words.quote(value)
              + " is unknown; use one of "
              + String.join(", ", choices));
    }
    return value;
  }

  private static void requireCount(String flag, int count, int most) {
    if (count < 1 || count > most) {
      throw new InvalidInputException(flag + ": " + count + " is out of range; use 1 to " + most);
    }
  }
}
