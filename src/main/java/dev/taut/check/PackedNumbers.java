package dev.taut.check;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.zip.InflaterInputStream;

/**
 * Reads the whole numbers of a proof, one at a time. Each is written in groups of seven bits, the
 * lowest first, with the eighth bit set on all but the last. The bytes are compressed with zlib,
 * and cut into pieces that are each written in Base64.
 */
public final class PackedNumbers {
  private final InputStream bytes;
  private long left;

  /** Starts reading a proof that may hold at most so many numbers. */
  public PackedNumbers(List<String> pieces, long most) {
    List<InputStream> decoded = new ArrayList<>();
    try {
      pieces.forEach(
          piece -> decoded.add(new ByteArrayInputStream(Base64.getDecoder().decode(piece))));
    } catch (IllegalArgumentException damaged) {
      throw new Rejection("piece " + (decoded.size() + 1) + " of the proof is not Base64");
    }
    bytes =
        new BufferedInputStream(
            new InflaterInputStream(new SequenceInputStream(Collections.enumeration(decoded))));
    left = most;
  }

  /**
   * Returns the next number.
   *
   * @throws Rejection if there is none, or it is above the given value
   */
  public long next(long most) {
    Rejection.unless(left-- > 0, () -> "the proof is longer than the limit");
    long number = 0;
    int group = 0x80;
    for (int shift = 0; group >= 0x80; shift += 7) {
      group = nextByte();
      Rejection.unless(shift < Long.SIZE - 7, () -> "a number is out of range");
      number |= (long) (group & 0x7f) << shift;
    }
    Rejection.unless(number <= most, () -> "a number is out of range");
    return number;
  }

  private int nextByte() {
    try {
      int next = bytes.read();
      Rejection.unless(next >= 0, () -> "the proof ends too soon");
      return next;
    } catch (IOException damaged) {
      throw new Rejection("the proof is cut short or damaged");
    }
  }
}
