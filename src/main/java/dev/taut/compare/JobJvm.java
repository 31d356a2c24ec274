package dev.taut.compare;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The JVM of a cluster job: this one, with those of its options that bear on speed and memory.
 *
 * @param options all the options that this JVM was given
 */
record JobJvm(List<String> options) {
  /** By itself Java would take only a quarter of the job's memory. */
  private static final long DEFAULT_HEAP_MEGABYTES = 2048;

  private static final long LEAST_MEGABYTES_BESIDE_HEAP = 552;
  private static final Pattern KEPT_OPTION = Pattern.compile("-Xms.*|-Xss.*|-XX:\\+Use\\w+GC");

  static JobJvm current() {
    return new JobJvm(ManagementFactory.getRuntimeMXBean().getInputArguments());
  }

  /** Returns the memory of the whole process. A collector's tables grow with the heap. */
  long megabytes() {
    return heapMegabytes() + Math.max(LEAST_MEGABYTES_BESIDE_HEAP, heapMegabytes() / 10);
  }

  /** Returns the command up to the main class. */
  List<String> command() {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.add("-Xmx" + heapMegabytes() + "m");
    options.stream().filter(KEPT_OPTION.asMatchPredicate()).forEach(words::add);
    words.add("-cp");
    words.add(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().normalize().toString())
            .collect(Collectors.joining(File.pathSeparator)));
    return words;
  }

  private long heapMegabytes() {
    return lastSize("-Xmx|-XX:MaxHeapSize=")
        .orElse(Math.max(DEFAULT_HEAP_MEGABYTES, lastSize("-Xms").orElse(0L)));
  }

  /** Returns an option's size in megabytes, rounded up. As in Java, the last one counts. */
  private Optional<Long> lastSize(String names) {
    Pattern form = Pattern.compile("(?:" + names + ")(\\d+)([kmgtKMGT]?)");
    return options.stream()
        .map(form::matcher)
        .filter(Matcher::matches)
        .reduce((earlier, later) -> later)
        .map(
            size -> {
              int shift = 10 * " kmgt".indexOf(size.group(2).toLowerCase(Locale.ROOT));
              return (long) Math.ceil(Math.scalb(Double.parseDouble(size.group(1)), shift - 20));
            });
  }
}
