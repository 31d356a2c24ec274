package dev.taut.portfolio;

import dev.taut.api.InvalidInputException;
import dev.taut.catalog.Problems;
import dev.taut.document.FaultsException;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.document.json.JsonFile;
import dev.taut.document.json.JsonReader;
import dev.taut.problem.Problem;
import dev.taut.solver.Parameters;
import dev.taut.solver.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a config into a race's settings. */
public final class ConfigReader {
  private static final Pattern BUILT_IN = Pattern.compile("[a-z-]+");

  private ConfigReader() {}

  /**
   * Reads the file or, if there is none, the built-in config of that name.
   *
   * @throws InvalidInputException if there is neither, or it has faults
   */
  public static Settings read(Path file) {
    try {
      return settings(Fields.of(builtIn(file).orElseGet(() -> JsonFile.read(file))));
    } catch (FaultsException faults) {
      throw faults.in(file.toString(), Place::path);
    }
  }

  private static Optional<Node> builtIn(Path file) {
    if (Files.isRegularFile(file) || !BUILT_IN.matcher(file.toString()).matches()) {
      return Optional.empty();
    }
    try (InputStream in =
        ConfigReader.class.getResourceAsStream("/dev/taut/configs/" + file + ".json")) {
      return in == null
          ? Optional.empty()
          : Optional.of(
              JsonReader.parse(
                  file.toString(), new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static Settings settings(Fields config) {
    config.formatVersion();
    config.optionalText("description");
    Settings standard = Settings.defaults();
    Set<String> seen = new HashSet<>();
    List<SolverSettings> solvers = config.objects("solvers", entry -> solver(entry, seen));
    double timeLimit =
        within(config, "timeLimit", 0.001, Settings.LONGEST).orElse(standard.timeLimit());
    double gap = within(config, "gap", 0, 0.999).orElse(standard.gap());
    long threads = whole(config, "threads", 1, Settings.MOST_THREADS).orElse(standard.threads());
    long seed = whole(config, "seed", -1e15, 1e15).orElse(standard.seed());
    OptionalLong iterations = whole(config, "iterations", 1, 1e15);
    long megabytes = whole(config, "engineMegabytes", 16, 1e7).orElse(standard.engineMegabytes());
    return config.build(
        () ->
            new Settings(
                timeLimit,
                gap,
                (int) threads,
                seed,
                iterations,
                List.of(),
                solvers.isEmpty() ? standard.configured() : solvers,
                (int) megabytes,
                Optional.empty(),
                List.of(),
                false));
  }

  private static SolverSettings solver(Fields entry, Set<String> seen) {
    String name = entry.text("name");
    Map<String, Solver.Kind> known =
        new LinkedHashMap<>(Map.of(Settings.PORTFOLIO, Solver.Kind.OWN));
    for (Problem<?> problem : Problems.all()) {
      known.put(problem.bound().name(), Solver.Kind.OWN);
      problem.solvers().forEach(solver -> known.put(solver.name(), solver.kind()));
    }
    if (!name.isEmpty() && !known.containsKey(name)) {
      entry.fault(
          "name",
          Words.quote(name) + " is no problem's solver",
          Words.choose(name, known.keySet()));
    } else if (!seen.add(name)) {
      entry.fault("name", Words.quote(name) + " is listed twice", "merge the two entries");
    }
    if (name.equals(Settings.PORTFOLIO)) {
      return SolverSettings.of(name);
    }
    Parameters parameters =
        new Parameters(
            entry.entries("parameters", Fields::number),
            entry.entries("engine", ConfigReader::engineValue));
    if (!parameters.texts().isEmpty()
        && (known.get(name) == Solver.Kind.OWN || name.equals("choco"))) {
      entry.fault(
          "engine", Words.quote(name) + " passes nothing on to an engine", "use \"parameters\"");
    }
    return new SolverSettings(
        name,
        within(entry, "share", 0, 1000),
        within(entry, "timeLimit", 0.001, Settings.LONGEST),
        whole(entry, "iterations", 1, 1e15),
        parameters);
  }

  private static String engineValue(Fields engine, String key) {
    Node value = engine.node(key).orElse(Node.Word.NULL);
    return value == Node.Word.TRUE || value == Node.Word.FALSE ? value.quoted() : engine.text(key);
  }

  private static OptionalDouble within(Fields fields, String key, double least, double most) {
    OptionalDouble value = fields.optionalNumber(key);
    if (value.isPresent() && !(value.getAsDouble() >= least && value.getAsDouble() <= most)) {
      fields.fault(
          key,
          Numbers.exact(value.getAsDouble()) + " is out of range",
          "use " + Numbers.exact(least) + " to " + Numbers.exact(most));
      return OptionalDouble.empty();
    }
    return value;
  }

  private static OptionalLong whole(Fields fields, String key, double least, double most) {
    OptionalDouble value = within(fields, key, least, most);
    if (value.orElse(0) != Math.rint(value.orElse(0))) {
      fields.fault(
          key, Numbers.exact(value.orElse(0)) + " is not a whole number", "use a whole number");
    }
    return value.stream().mapToLong(number -> (long) number).findFirst();
  }
}
