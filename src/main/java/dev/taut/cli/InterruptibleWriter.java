package dev.taut.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Writer;

/**
 * Gives up on a long write when its thread is interrupted, which a file's own stream never does.
 */
final class InterruptibleWriter extends Writer {
  private final Writer out;

  InterruptibleWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("the write was interrupted");
    }
    out.write(text, offset, length);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
