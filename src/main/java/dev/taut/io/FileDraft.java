package dev.taut.io;

import dev.taut.api.InvalidInputException;
import dev.taut.catalog.Problems;
import dev.taut.document.Draft;
import dev.taut.document.Faults;
import dev.taut.document.Node;
import dev.taut.document.Place;
import dev.taut.document.file.InputLimits;
import dev.taut.document.file.Source;
import dev.taut.document.json.JsonReader;
import dev.taut.document.table.TableLayout;
import dev.taut.io.grid.CompoundFile;
import dev.taut.io.plan.PlanKind;
import dev.taut.io.plan.PlanReader;
import dev.taut.io.table.TableReader;
import dev.taut.io.text.PattersonReader;
import dev.taut.io.text.PcmaxReader;
import dev.taut.io.text.PsplibReader;
import dev.taut.io.text.StgReader;
import dev.taut.io.text.StripReader;
import dev.taut.io.text.SwfReader;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Hands a file to the reader for its format. */
final class FileDraft {
  private FileDraft() {}

  static Draft read(Supplier<Source> opener, ReadOptions options, Consumer<String> notes) {
    Source source = opener.get();
    String file = source.name();
    boolean mayBePlan = options.format().orElse(Format.PLAN) == Format.PLAN;
    Optional<PlanKind> plan = mayBePlan ? PlanKind.of(source) : Optional.empty();
    if (plan.isPresent()) {
      return PlanReader.read(
          source,
          plan.get(),
          options.encoding(),
          options.table(),
          layout ->
              options.crashData().map(table -> crashData(Source.of(table), layout, options, notes)),
          notes);
    }
    if (options.crashData().isPresent()) {
      throw new InvalidInputException(
          file
              + ": --crash-data joins a table to a planning tool's file, which this is not; put its columns in this file");
    }
    if (isWorkbook(source) && options.format().orElse(Format.TABLE) == Format.TABLE) {
      return tables(file, options, notes).readWorkbook(source);
    }
    String text = options.encoding().map(source::from).orElse(source).text(notes);
    Format format = options.format().orElseGet(() -> Format.of(file, text));
    return switch (format) {
      case TABLE -> tables(file, options, notes).readCsv(text);
      case JSON -> json(file, text);
      case PLAN -> throw PlanKind.unknown(source);
      case STRIP ->
          StripReader.read(
              file,
              text,
              options.format().isPresent()
                  ? StripReader.Triples.NUMBERED
                  : StripReader.Triples.UNKNOWN);
      case STRIP_COPIES -> StripReader.read(file, text, StripReader.Triples.COPIES);
      case PSPLIB -> PsplibReader.read(file, text, notes);
      case PATTERSON -> PattersonReader.read(file, text);
      case PCMAX -> PcmaxReader.read(file, text);
      case SWF -> SwfReader.read(file, text, notes);
      case STG -> StgReader.read(file, text);
    };
  }

  private static boolean isWorkbook(Source source) {
    return source.startsWith('P', 'K', 3, 4) || CompoundFile.is(source);
  }

  private static Draft crashData(
      Source source, TableLayout layout, ReadOptions options, Consumer<String> notes) {
    TableReader reader =
        new TableReader(
            source.name(),
            Problems.named("crashing"),
            layout,
            options.table(),
            note -> notes.accept("--crash-data: " + note));
    return isWorkbook(source)
        ? reader.readWorkbook(source)
        : reader.readCsv(options.encoding().map(source::from).orElse(source).text(notes));
  }

  private static TableReader tables(String file, ReadOptions options, Consumer<String> notes) {
    return new TableReader(file, Problems.all(), options.table(), notes);
  }

  private static Draft json(String file, String text) {
    // Counting first refuses too many jobs before they fill the memory.
    if (text.length() > 2 * Faults.MAX_JOBS
        && text.chars().filter(letter -> letter == '{').count() > Faults.MAX_JOBS
        && JsonReader.count(file, text, "jobs") > Faults.MAX_JOBS) {
      throw InputLimits.exceeded(file, Faults.MAX_JOBS, "jobs");
    }
    Node document = JsonReader.parse(file, text);
    if (!(document instanceof Node.Obj object)) {
      throw new InvalidInputException(
          file
              + ": the document is "
              + document.quoted()
              + ", not an object; write it as {\"problem\": ..., \"jobs\": [...]}");
    }
    if (object.get("jobs").isEmpty() && object.get("status").isPresent()) {
      throw new InvalidInputException(
          file + ": this is a result, not an instance; name the file that was solved");
    }
    Faults faults = new Faults();
    faults.lostDigits().seeJobs(object);
    return new Draft(object, Place::path, faults);
  }
}
