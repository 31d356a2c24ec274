package dev.taut.io.table;

import dev.taut.document.table.Field;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds a column with an unknown header that may hold a field, since ignoring it would misread. */
record Lookalikes(Body body, Columns columns, IdColumn idColumn) {
  private static final int COLUMNS_SEARCHED = 100;

  OptionalInt find(Field field, List<String> hints) {
    return IntStream.range(0, Math.min(COLUMNS_SEARCHED, columns.headings().size()))
        .filter(index -> index != idColumn.index() && !isKnown(index))
        .filter(
            index ->
                field.kind() == Field.Kind.LINKS
                    ? namesOtherJobs(index, hasHint(index, hints))
                    : isHinted(index, hints) && holdsNumbers(index))
        .findFirst();
  }

  private boolean isKnown(int index) {
    return columns.matched().stream().anyMatch(column -> column.index() == index)
        || columns.vocabulary().meaning(columns.headings().get(index)).isPresent();
  }

  /** Where the user had to name a required column, the headers are in words that we do not know. */
  private boolean isHinted(int index, List<String> hints) {
    return hasHint(index, hints)
        || columns.vocabulary().fields().stream()
            .anyMatch(field -> field.isRequired() && columns.isChosen(field));
  }

  private boolean hasHint(int index, List<String> hints) {
    String header = columns.headings().get(index).text().toLowerCase(Locale.ROOT);
    return hints.stream().anyMatch(header::contains);
  }

  private boolean holdsNumbers(int index) {
    return body.cells(index)
            .allMatch(cell -> NumberText.isNothing(cell) || NumberText.parse(cell).isPresent())
        && !body.cells(index).allMatch(NumberText::isNothing);
  }

  /** Some job has no predecessor, some has one, and none is its own. With a hint, one is enough. */
  private boolean namesOtherJobs(int index, boolean hasHint) {
    int linked = 0;
    for (int row = 0; row < body.size(); row++) {
      Links links = LinkParser.parse(body.cell(row, index), idColumn.ids());
      boolean isSound = links.areAllKnown() && !links.ids().contains(idColumn.ids().all().get(row));
      if (!isSound && !hasHint) {
        return false;
      }
      linked += isSound && !(links.ids().isEmpty() && links.problem().isEmpty()) ? 1 : 0;
    }
    return linked > 0 && linked < body.size();
  }
}
