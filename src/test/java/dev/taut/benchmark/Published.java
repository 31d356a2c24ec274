package dev.taut.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.taut.check.Gap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What the literature knows of a public file.
 *
 * @param options the flags with which it is read
 * @param bound the best known bound, or NaN
 * @param best the best known objective, or NaN
 */
record Published(List<String> options, double bound, double best) {
  static final Published NOTHING = new Published(List.of(), Double.NaN, Double.NaN);

  /**
   * Reads the columns file, options, bound and best. A file's path starts at the table's folder.
   */
  static Map<Path, Published> read(Path table) throws IOException {
    Map<Path, Published> files = new HashMap<>();
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().allowMissingFields(true).ofNamedCsvRecord(table)) {
      for (NamedCsvRecord row : rows) {
        files.put(
            table.toAbsolutePath().resolveSibling(row.getField("file")).normalize(),
            new Published(
                Pattern.compile(" +")
                    .splitAsStream(row.getField("options"))
                    .filter(word -> !word.isEmpty())
                    .toList(),
                number(row.getField("bound")),
                number(row.getField("best"))));
      }
    }
    return files;
  }

  /** Returns the share by which a run is above the best known objective, or NaN. */
  double excess(Measurement run) {
    return run.hasSchedule() ? run.objective() / best - 1 : Double.NaN;
  }

  /** Returns whether a run's bound is above the best known objective, or the other way round. */
  boolean contradicts(Measurement run) {
    return (!Double.isNaN(best) && Gap.TOLERANT.refutes(best, run.bound()))
        || (!Double.isNaN(bound) && Gap.TOLERANT.refutes(run.objective(), bound));
  }

  private static double number(String cell) {
    return cell.isBlank() ? Double.NaN : Double.parseDouble(cell);
  }
}
