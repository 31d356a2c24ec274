package dev.taut.io.table;

import dev.taut.document.Words;
import dev.taut.document.table.Field;
import dev.taut.io.grid.Grid;
import dev.taut.io.table.Vocabulary.Fit;
import dev.taut.io.table.Vocabulary.Meaning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A row of headers, matched to one problem's fields. */
final class Columns {
  /** A column that may hold a field. */
  record Column(int index, Heading heading, Meaning meaning) {
    @Override
    public String toString() {
      return "column "
          + Grid.letter(index)
          + (heading.text().isEmpty() ? "" : " " + Words.quote(heading.text()));
    }
  }

  private final Vocabulary vocabulary;
  private final List<Heading> headings;
  private final Map<String, List<Column>> candidates = new HashMap<>();
  private final Set<String> chosen = new HashSet<>();
  private final List<String> unfound = new ArrayList<>();

  Columns(Vocabulary vocabulary, List<Heading> headings, Map<String, String> choices) {
    this.vocabulary = vocabulary;
    this.headings = headings;
    Set<Integer> taken = new HashSet<>();
    choices.forEach(
        (name, header) -> vocabulary.field(name).ifPresent(field -> choose(field, header, taken)));
    for (int index = 0; index < headings.size(); index++) {
      Optional<Meaning> meaning = vocabulary.meaning(headings.get(index));
      if (meaning.isPresent() && !taken.contains(index) && !isChosen(meaning.get().field())) {
        add(index, meaning.get());
      }
    }
    candidates
        .values()
        .forEach(
            columns -> columns.sort(Comparator.comparingInt(column -> column.meaning().order())));
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  List<Heading> headings() {
    return headings;
  }

  /** Returns the columns that may hold the field, the likeliest first. */
  List<Column> candidates(Field field) {
    return candidates.getOrDefault(field.name(), List.of());
  }

  Optional<Column> of(Field field) {
    return candidates(field).stream().findFirst();
  }

  /** Returns the likeliest column of each field that has one. */
  List<Column> matched() {
    return vocabulary.fields().stream().flatMap(field -> of(field).stream()).toList();
  }

  boolean isChosen(Field field) {
    return chosen.contains(field.name());
  }

  /** Returns the headers that {@code --column} names and the row lacks. */
  List<String> unfound() {
    return unfound;
  }

  List<Field> missing() {
    return vocabulary.fields().stream()
        .filter(field -> field.isRequired() && of(field).isEmpty())
        .toList();
  }

  boolean isComplete() {
    return missing().isEmpty() && unfound.isEmpty();
  }

  boolean tellsProblem() {
    return matched().stream()
        .map(Column::meaning)
        .anyMatch(meaning -> meaning.field().isTelling() && meaning.fit() != Fit.VAGUE);
  }

  /** Returns how {@code --column} can name a column: by its header if no other has it. */
  String argument(Field field, int index) {
    String text = index < headings.size() ? headings.get(index).text() : "";
    boolean usable = text.matches("[^\\p{Cntrl}\"$`\\\\!]{1,60}") && find(text) == index;
    String name = usable ? text : Grid.letter(index);
    return "--column " + field.name() + "=" + (name.matches("[\\w.-]+") ? name : '"' + name + '"');
  }

  private void choose(Field field, String header, Set<Integer> taken) {
    chosen.add(field.name());
    int index = header.isBlank() ? -1 : find(header);
    if (index >= 0) {
      taken.add(index);
      String unit =
          headings.get(index).keys().stream()
              .map(Heading.Key::unit)
              .filter(word -> !word.isEmpty())
              .findFirst()
              .orElse("");
      add(index, new Meaning(field, Fit.CHOSEN, 0, unit));
    } else if (!header.isBlank()) {
      unfound.add(header);
    }
  }

  private int find(String header) {
    String compact = Heading.compact(header);
    List<IntPredicate> ways =
        List.of(
            index -> headings.get(index).text().equals(header.strip()),
            index ->
                !compact.isEmpty()
                    && !headings.get(index).keys().isEmpty()
                    && Heading.compact(headings.get(index).text()).equals(compact),
            index ->
                !compact.isEmpty()
                    && headings.get(index).keys().stream()
                        .anyMatch(key -> key.name().equals(compact)),
            index -> Grid.letter(index).equals(header));
    return ways.stream()
        .flatMapToInt(way -> IntStream.range(0, headings.size()).filter(way))
        .findFirst()
        .orElse(-1);
  }

  private void add(int index, Meaning meaning) {
    candidates
        .computeIfAbsent(meaning.field().name(), name -> new ArrayList<>())
        .add(new Column(index, headings.get(index), meaning));
  }
}
