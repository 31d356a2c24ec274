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
import dev.taut.io.table.TableReader;
import dev.taut.io.text.PattersonReader;
import dev.taut.io.text.PcmaxReader;
import dev.taut.io.text.PsplibReader;
import dev.taut.io.text.StgReader;
import dev.taut.io.text.StripReader;
import dev.taut.io.text.SwfReader;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Hands a file to the reader for its format. */
final class FileDraft {
  private FileDraft() {}

  static Draft read(Supplier<Source> opener, ReadOptions options, Consumer<String> notes) {
    Source source = opener.get();
    String file = source.name();
    if (source.startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
      throw new InvalidInputException(
          file
              + ": this is an old .xls workbook, or one with a password; save it as XLSX or CSV with none");
    }
    if (source.startsWith('P', 'K', 3, 4)
        && options.format().orElse(Format.TABLE) == Format.TABLE) {
      return tables(file, options, notes).readWorkbook(source);
    }
    String text = source.text(notes);
    Format format = options.format().orElseGet(() -> Format.of(file, text));
    return switch (format) {
      case TABLE -> tables(file, options, notes).readCsv(text);
      case JSON -> json(file, text);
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
