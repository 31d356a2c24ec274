package dev.taut.compare.folder;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Names of files that any file system can hold. Changing them would orphan every saved run. */
final class Names {
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_-]");
  private static final int LONGEST_STEM = 40;
  private static final int HASH_DIGITS = 12;

  private Names() {}

  /** Returns a name that recalls the text and is unique to the identity. */
  static String safe(String text, String identity) {
    String stem = UNSAFE.matcher(text).replaceAll("_");
    return stem.substring(0, Math.min(stem.length(), LONGEST_STEM))
        + "-"
        + hash(identity).substring(0, HASH_DIGITS);
  }

  static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
