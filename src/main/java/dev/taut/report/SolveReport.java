package dev.taut.report;

import dev.taut.api.Result;
import dev.taut.problem.Posed;
import java.io.IOException;
import java.io.Writer;

/** Writes a result as one HTML page. */
public final class SolveReport {
  private SolveReport() {}

  public static void write(Posed<?> posed, Result result, Writer out) throws IOException {
    throw new IOException("not written yet");
  }
}
