package dev.taut.document.file;

import dev.taut.api.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds a text's encoding: by its byte-order mark, or else by what the bytes allow. */
final class TextDecoder {
  private static final int SAMPLE = 512;
  private static final char DOS_END_OF_FILE = 0x1a;

  private TextDecoder() {}

  static String decode(Source source, Consumer<String> notes) {
    Charset charset = unicodeForm(source);
    String text =
        isValid(source.bytes(), charset)
            ? new String(source.bytes(), charset)
            : mended(source, charset, notes);
    int from = 0;
    int to = text.length();
    while (from < to && text.charAt(from) == '\uFEFF') {
      from++;
    }
    while (to > from && (text.charAt(to - 1) == DOS_END_OF_FILE || text.charAt(to - 1) == 0)) {
      to--;
    }
    text = text.substring(from, to);
    if (text.indexOf(0) >= 0 || (text.isEmpty() && source.startsWith(0))) {
      throw new InvalidInputException(
          source.name()
              + ": line "
              + lineOf(text, text.indexOf(0))
              + " holds a NUL byte, so the file is neither text nor an XLSX workbook; remove it, or save the file as CSV, XLSX or JSON");
    }
    if (text.isBlank()) {
      throw new InvalidInputException(source.name() + ": the file is empty");
    }
    return text;
  }

  /** Text that is mostly UTF-8 stays so, or one stray byte would garble every accent. */
  private static String mended(Source source, Charset charset, Consumer<String> notes) {
    if (!charset.equals(StandardCharsets.UTF_8)) {
      throw new InvalidInputException(
          source.name() + ": the file is not valid " + charset + " text; save it again as UTF-8");
    }
    String legacy = new String(source.bytes(), Charset.forName("windows-1252"));
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(source.bytes());
    CharBuffer mixed = CharBuffer.allocate(legacy.length());
    long strays = 0;
    for (; decoder.decode(in, mixed, true).isError(); strays++) {
      mixed.put(legacy.charAt(in.position()));
      in.get();
    }
    boolean isMostlyUtf8 =
        source.startsWith(0xef, 0xbb, 0xbf)
            || mixed.duplicate().flip().chars().filter(letter -> letter > 127).count()
                >= 2 * strays;
    notes.accept(
        (isMostlyUtf8 ? "some bytes are" : "the file is")
            + " not UTF-8, and so read as Windows-1252; if names look wrong, pass --encoding or save it as UTF-8");
    return isMostlyUtf8 ? mixed.flip().toString() : legacy;
  }

  private static long lineOf(String text, int index) {
    return 1 + text.chars().limit(Math.max(0, index)).filter(letter -> letter == '\n').count();
  }

  private static Charset unicodeForm(Source source) {
    if (source.startsWith(0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (source.startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (source.startsWith(0xff, 0xfe) || isMostlyZero(source.bytes(), 1)) {
      return StandardCharsets.UTF_16LE;
    }
    return source.startsWith(0xfe, 0xff) || isMostlyZero(source.bytes(), 0)
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  /** In UTF-16 without a mark, every other byte of digits and Latin letters is zero. */
  private static boolean isMostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(SAMPLE, bytes.length / 2);
    long zeros =
        IntStream.range(0, pairs)
            .filter(pair -> bytes[2 * pair + parity] == 0 && bytes[2 * pair + 1 - parity] != 0)
            .count();
    return 2 * zeros > pairs;
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(1 << 13);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
