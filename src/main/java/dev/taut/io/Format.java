package dev.taut.io;

import dev.taut.document.Words;
import dev.taut.io.text.PattersonReader;
import dev.taut.io.text.PcmaxReader;
import dev.taut.io.text.PsplibReader;
import dev.taut.io.text.StgReader;
import dev.taut.io.text.StripReader;
import dev.taut.io.text.SwfReader;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats in which an instance can be read. */
public enum Format {
  JSON,
  TABLE,
  STRIP,
  STRIP_COPIES,
  PSPLIB,
  PATTERSON,
  PCMAX,
  PLAN,
  SWF,
  STG;

  private static final Pattern JSON_START =
      Pattern.compile("\\s*+(?:\\{|\\[\\s*+[\\[\\]{\"]|/[/*][^{]{0,2000}+\\{\\s*+\")");

  /** Tells the format by the content. The name counts only for a file too broken for that. */
  static Format of(String file, String text) {
    if (JSON_START.matcher(text).lookingAt()) {
      return JSON;
    }
    if (SwfReader.recognises(file, text)) {
      return SWF;
    }
    if (PcmaxReader.recognises(file, text)) {
      return PCMAX;
    }
    if (StripReader.recognises(file, text)) {
      return STRIP;
    }
    if (StgReader.recognises(file, text)) {
      return STG;
    }
    if (PsplibReader.recognises(text)) {
      return PSPLIB;
    }
    if (PattersonReader.recognises(file, text)) {
      return PATTERSON;
    }
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    if (name.endsWith(".sm") || name.endsWith(".mm")) {
      return PSPLIB;
    }
    if (name.endsWith(".rcp")) {
      return PATTERSON;
    }
    return Stream.of(JSON, SWF, STG)
        .filter(format -> name.endsWith("." + Words.of(format)))
        .findFirst()
        .orElse(TABLE);
  }
}
