package dev.taut.io;

import dev.taut.api.Instance;
import dev.taut.catalog.Problems;
import dev.taut.document.Node;
import dev.taut.problem.Generator;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import dev.taut.solver.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Small generated instances of every problem, family and setting. */
final class Samples {
  private Samples() {}

  static List<Posed<?>> all() {
    List<Posed<?>> all = new ArrayList<>();
    for (Problem<?> problem : Problems.all()) {
      if (problem.layout().orElseThrow().isGeneral()) {
        continue;
      }
      for (String family : problem.generator().families()) {
        all.add(draw(problem, family, Map.of(), all.size()));
      }
      problem
          .generator()
          .choices()
          .forEach(
              (name, values) ->
                  values.forEach(
                      value ->
                          all.add(
                              draw(
                                  problem,
                                  problem.generator().families().get(0),
                                  Map.of(name, value),
                                  all.size()))));
    }
    return all;
  }

  /** Returns the file with the options that a table of the instance needs. */
  static Given withOptions(Posed<?> posed, byte[] file) {
    Given given = new Given(file).problem(posed.problem().name());
    Node.Obj document = posed.document();
    for (InstanceOption option : posed.problem().options()) {
      document
          .get(option.field())
          .ifPresent(
              value ->
                  option.syntax().spell(value).forEach(text -> given.flag(option.flag(), text)));
    }
    return given;
  }

  static List<Node> rows(Posed<?> posed) {
    return posed.problem().layout().orElseThrow().rows(posed.document());
  }

  private static <I extends Instance> Posed<I> draw(
      Problem<I> problem, String family, Map<String, String> choices, int seed) {
    Generator.Request request =
        new Generator.Request(
            family, 6, OptionalInt.empty(), seed, new Parameters(Map.of(), choices));
    return new Posed<>(problem, problem.generator().generate(request));
  }
}
