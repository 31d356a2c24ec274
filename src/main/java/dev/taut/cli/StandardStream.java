package dev.taut.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Standard output or error. A reader that has seen enough, such as {@code head}, is no failure. */
final class StandardStream extends FileOutputStream {
  private boolean readerLeft;

  StandardStream(FileDescriptor stream) {
    super(stream);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    if (readerLeft) {
      return;
    }
    try {
      super.write(bytes, from, count);
    } catch (IOException failure) {
      readerLeft = isClosedPipe(failure);
      if (!readerLeft) {
        throw failure;
      }
    }
  }

  /** Java gives only the system's message, which is translated, so we provoke one to compare. */
  private static boolean isClosedPipe(IOException failure) {
    try (OutputStream closed = pipeWithNoReader()) {
      closed.write(0);
      closed.flush();
      return false;
    } catch (IOException sample) {
      return Objects.equals(sample.getMessage(), failure.getMessage());
    }
  }

  private static OutputStream pipeWithNoReader() throws IOException {
    if (File.separatorChar == '\\') {
      // On Windows, Java's own Pipe is a socket.
      return new ProcessBuilder("cmd", "/d", "/c", "exit")
          .start()
          .onExit()
          .join()
          .getOutputStream();
    }
    Pipe pipe = Pipe.open();
    pipe.source().close();
    return Channels.newOutputStream(pipe.sink());
  }
}
