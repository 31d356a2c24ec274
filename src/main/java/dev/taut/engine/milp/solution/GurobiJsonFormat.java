package dev.taut.engine.milp.solution;

import dev.taut.api.InvalidInputException;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.json.JsonReader;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Gurobi's JSON solution. Older releases write its numbers as text. */
final class GurobiJsonFormat implements SolutionFormat {
  @Override
  public boolean recognises(List<Line> lines) {
    return lines.get(0).startsWith("{")
        && lines.stream().anyMatch(line -> line.text().contains("\"SolutionInfo\""));
  }

  @Override
  public Listing read(List<Line> lines) {
    try {
      Fields document = Fields.of(JsonReader.parse("its JSON", Line.joined(lines))).allowOthers();
      List<Listing.Entry> entries =
          document.objects(
              "Vars",
              variable ->
                  new Listing.Entry(variable.allowOthers().text("VarName"), number(variable, "X")));
      if (document.node("Vars").isEmpty()) {
        throw SolutionFormat.none("Gurobi", "no variables");
      }
      OptionalDouble objective =
          document
              .object("SolutionInfo", info -> number(info.allowOthers(), "ObjVal"))
              .map(OptionalDouble::of)
              .orElseGet(OptionalDouble::empty);
      return document.build(() -> new Listing("gurobi", entries, OptionalInt.empty(), objective));
    } catch (InvalidInputException broken) {
      throw new Rejection(String.valueOf(broken.getMessage()));
    }
  }

  private static double number(Fields fields, String key) {
    return fields.node(key).orElse(Node.Word.NULL) instanceof Node.Text text
        ? Line.decimal(text.text()).orElseGet(() -> fields.number(key))
        : fields.number(key);
  }
}
