package dev.taut.io.table;

import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.TableLayout;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headers that one problem knows. */
final class Vocabulary {
  /** How surely a header means a field, the surest first. */
  enum Fit {
    CHOSEN,
    OWN_NAME,
    USUAL,
    VAGUE
  }

  /**
   * What a header means.
   *
   * @param order the header's place among the field's, which settles only between ids
   */
  record Meaning(Field field, Fit fit, int order, String unit) {}

  private final Problem<?> problem;
  private final TableLayout layout;
  private final List<Field> fields = new ArrayList<>(List.of(CommonFields.ID));
  private final Map<String, Meaning> meanings = new HashMap<>();

  Vocabulary(Problem<?> problem, TableLayout layout) {
    this.problem = problem;
    this.layout = layout;
    fields.addAll(layout.fields());
    fields.forEach(
        field -> learn(field, Fit.OWN_NAME, List.of(field.name().toLowerCase(Locale.ROOT))));
    fields.forEach(field -> learn(field, Fit.USUAL, field.usual()));
    fields.forEach(field -> learn(field, Fit.VAGUE, field.vague()));
  }

  String problem() {
    return problem.name();
  }

  /** Returns the flags that give the problem's own values. */
  Set<String> flags() {
    return problem.options().stream().map(InstanceOption::flag).collect(Collectors.toSet());
  }

  TableLayout layout() {
    return layout;
  }

  List<Field> fields() {
    return fields;
  }

  Optional<Meaning> meaning(Heading heading) {
    for (Heading.Key key : heading.keys()) {
      Meaning known = meanings.get(key.name());
      if (known != null) {
        return Optional.of(new Meaning(known.field(), known.fit(), known.order(), key.unit()));
      }
    }
    return Stream.of(heading.stem(), heading.stem() + "s")
        .map(meanings::get)
        .filter(known -> known != null && known.field().kind() == Field.Kind.LINKS)
        .findFirst();
  }

  /** Returns the field that {@code --column} means by this name. */
  Optional<Field> field(String name) {
    return Optional.ofNullable(meanings.get(name.replaceAll("[ _-]", "").toLowerCase(Locale.ROOT)))
        .map(Meaning::field);
  }

  private void learn(Field field, Fit fit, List<String> headers) {
    headers.forEach(
        header -> meanings.putIfAbsent(header, new Meaning(field, fit, meanings.size(), "")));
  }
}
