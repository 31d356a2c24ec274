package dev.taut.scheduling;

import dev.taut.check.PackedNumbers;
import dev.taut.document.Node;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** Writes the whole numbers of a proof as {@link PackedNumbers} reads them. */
public final class NumberPacker {
  private static final int PIECE_BYTES = 3 << 16;

  private byte[] bytes = new byte[256];
  private int size;

  /** Adds a number of 0 or more. */
  public void add(long number) {
    if (size + 10 > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    long rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  /** Returns the pieces of text. */
  public Node pieces() {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(compressed)) {
      out.write(bytes, 0, size);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    byte[] all = compressed.toByteArray();
    List<Node> pieces = new ArrayList<>();
    for (int from = 0; from < all.length; from += PIECE_BYTES) {
      byte[] piece = Arrays.copyOfRange(all, from, Math.min(all.length, from + PIECE_BYTES));
      pieces.add(Node.of(Base64.getEncoder().encodeToString(piece)));
    }
    return new Node.Arr(pieces);
  }
}
