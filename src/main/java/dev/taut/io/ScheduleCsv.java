package dev.taut.io;

import dev.taut.api.Result;
import java.io.IOException;
import java.io.Writer;

/** Writes a result's schedule as a table. */
public final class ScheduleCsv {
  private ScheduleCsv() {}

  public static void write(Result result, Writer out) throws IOException {
    throw new IOException("not written yet");
  }
}
