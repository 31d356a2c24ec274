package dev.taut.portfolio.child;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The memory that one race's children may hold together. It is measured on Linux only. */
public final class MemoryBudget {
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s+(\\d+) kB");

  private final int megabytes;
  private final Map<Long, Long> held = new HashMap<>();

  public MemoryBudget(int megabytes) {
    this.megabytes = megabytes;
  }

  int megabytes() {
    return megabytes;
  }

  /** Returns whether the budget is overdrawn and this child holds the most. */
  synchronized boolean mustKill(long pid) {
    long own = residentMegabytes(pid);
    held.put(pid, own);
    return held.values().stream().mapToLong(Long::longValue).sum() > megabytes
        && own == Collections.max(held.values());
  }

  synchronized void release(long pid) {
    held.remove(pid);
  }

  private static long residentMegabytes(long pid) {
    try {
      Matcher line =
          RESIDENT.matcher(
              Files.readString(
                  Path.of("/proc", Long.toString(pid), "status"), StandardCharsets.ISO_8859_1));
      return line.find() ? Long.parseLong(line.group(1)) / 1024 : 0;
    } catch (IOException unmeasurable) {
      return 0;
    }
  }
}
