package dev.taut.cli;

import dev.taut.catalog.Problems;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags that the problems declare, each once however many share it. */
final class ProblemFlags {
  private final List<OptionSpec> specs = new ArrayList<>();

  static Set<String> names() {
    return byFlag().keySet();
  }

  void addTo(CommandSpec command) {
    byFlag().forEach((flag, meanings) -> specs.add(spec(flag, meanings)));
    specs.forEach(command::addOption);
  }

  /** Returns the texts of each flag that was given. */
  Map<String, List<String>> given() {
    Map<String, List<String>> given = new LinkedHashMap<>();
    for (OptionSpec spec : specs) {
      if (!spec.stringValues().isEmpty()) {
        given.put(spec.longestName(), spec.stringValues());
      }
    }
    return given;
  }

  /** Returns each flag's option by the name of its problem. */
  private static Map<String, Map<String, InstanceOption>> byFlag() {
    Map<String, Map<String, InstanceOption>> flags = new LinkedHashMap<>();
    for (Problem<?> problem : Problems.all()) {
      for (InstanceOption option : problem.options()) {
        flags
            .computeIfAbsent(option.flag(), flag -> new LinkedHashMap<>())
            .put(problem.name(), option);
      }
    }
    return flags;
  }

  private static OptionSpec spec(String flag, Map<String, InstanceOption> meanings) {
    Map<String, String> problemsByHelp = new LinkedHashMap<>();
    meanings.forEach(
        (problem, option) ->
            problemsByHelp.merge(option.help(), problem, (some, more) -> some + ", " + more));
    StringJoiner help = new StringJoiner(" ");
    problemsByHelp.forEach((text, problems) -> help.add(problems + ": " + text + "."));
    InstanceOption first = meanings.values().iterator().next();
    return OptionSpec.builder(flag)
        .paramLabel(first.label())
        .description(help.toString())
        .arity("1")
        .type(first.repeats() ? String[].class : String.class)
        .build();
  }
}
