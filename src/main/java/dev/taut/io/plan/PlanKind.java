package dev.taut.io.plan;

import dev.taut.api.InvalidInputException;
import dev.taut.document.file.Source;
import dev.taut.io.grid.CompoundFile;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The planning tools' formats. Telling them apart loads no library. */
public enum PlanKind {
  MPP,
  MSPDI,
  XER,
  GANTT;

  private static final int HEAD = 4096;

  /** Returns the kind that the content shows. A compound file that holds no workbook is left. */
  public static Optional<PlanKind> of(Source source) {
    if (CompoundFile.is(source)) {
      return CompoundFile.holdsWorkbook(source) ? Optional.empty() : Optional.of(MPP);
    }
    String head =
        new String(
                source.bytes(),
                0,
                Math.min(HEAD, source.bytes().length),
                StandardCharsets.ISO_8859_1)
            .replace("\0", "")
            .replaceFirst("^[^ -~]*+ *+", "");
    if (head.startsWith("ERMHDR")) {
      return Optional.of(XER);
    }
    if (!head.matches("(?s)<(?:\\?xml|!--|!DOCTYPE|[Pp]roject\\b).*")) {
      return Optional.empty();
    }
    if (head.contains("schemas.microsoft.com/project") || head.matches("(?s).*<Project\\s*>.*")) {
      return Optional.of(MSPDI);
    }
    if (head.contains("<project")) {
      return Optional.of(GANTT);
    }
    throw unknown(source);
  }

  public static InvalidInputException unknown(Source source) {
    return new InvalidInputException(
        source.name()
            + ": this is no plan that Taut reads; save it as MS Project XML or .mpp, Primavera .xer, GanttProject .gan, or as a table");
  }
}
