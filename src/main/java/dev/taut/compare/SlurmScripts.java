package dev.taut.compare;

import dev.taut.compare.folder.ComparisonFolder;
import dev.taut.document.file.OutputFile;
import dev.taut.portfolio.Settings;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a campaign as a Slurm job array, with a last job for the report. The scripts name this JVM
 * and its class path, so the nodes need the same file system but no Maven and no launcher.
 *
 * @param command the main class and its arguments, for the whole campaign
 * @param settings the limits of each run
 */
public record SlurmScripts(List<String> command, int shards, int runs, Settings settings) {
  /** For reading an instance, starting an engine and saving. */
  private static final double SECONDS_AROUND_A_RUN = 5;

  private static final int SPARE_MINUTES = 10;
  private static final int OWN_MEGABYTES = 2600;

  /** The JVM options that bear on a run's speed and memory. */
  private static final Pattern KEPT_OPTION = Pattern.compile("-Xm[sx].*|-Xss.*|-XX:\\+Use\\w+GC");

  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./:=,+-]+");

  private static final String SUBMIT =
      """
      #!/bin/sh
      # Submits the campaign. Arguments go to sbatch, as in: sh submit.sh --partition=long
      # Submitting it again does only the runs that have not finished.
      set -eu
      cd "$(dirname "$0")"
      mkdir -p logs
      # sbatch expands % in a log's path, so those in this folder's name are doubled.
      logs=$(pwd | sed 's/%/%%/g')/logs
      shards=$(sbatch --parsable --output="$logs/shard-%a.log" "$@" shards.sbatch)
      shards=${shards%%;*}
      # afterany: a shard that failed or ran out of time must not hold back the report.
      report=$(sbatch --parsable --output="$logs/report.log" "$@" \\
        --dependency="afterany:$shards" report.sbatch)
      echo "Submitted the shards as job $shards and the report as job ${report%%;*}."
      """;

  /** Writes the scripts into the folder, and returns the command that submits them. */
  public String write(ComparisonFolder folder) {
    Path home = folder.root().resolve(ComparisonFolder.SLURM);
    try {
      Files.createDirectories(home);
    } catch (IOException refused) {
      throw new UncheckedIOException(home + " could not be made", refused);
    }
    // A shard can hold more than its even share where files or solvers were left out.
    double seconds =
        Math.ceil((double) runs / shards) * (settings.timeLimit() + SECONDS_AROUND_A_RUN);
    String array =
        header("taut", settings.threads(), SPARE_MINUTES + (long) (1.2 * seconds / 60))
            + "#SBATCH --array=1-"
            + shards
            + "\n"
            + body("--shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"");
    String report = header("taut-report", 1, 3L * SPARE_MINUTES) + body("--report-only");
    OutputFile.at(home.resolve("shards.sbatch")).write(out -> out.write(array));
    OutputFile.at(home.resolve("report.sbatch")).write(out -> out.write(report));
    Path submit = home.resolve("submit.sh");
    OutputFile.at(submit).write(out -> out.write(SUBMIT));
    return "sh " + quote(submit.toString());
  }

  /** Returns the text as one word of a POSIX shell. */
  static String quote(String text) {
    return PLAIN_WORD.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** No user's text goes here: sbatch has quoting rules of its own. */
  private String header(String name, int cores, long minutes) {
    return String.format(
        Locale.ROOT,
        """
        #!/bin/sh
        #SBATCH --job-name=%s
        #SBATCH --ntasks=1
        #SBATCH --cpus-per-task=%d
        #SBATCH --mem=%dM
        #SBATCH --time=%d
        """,
        name,
        cores,
        OWN_MEGABYTES + settings.engineMegabytes(),
        minutes);
  }

  /** With exec, the signal that Slurm sends at a job's time limit reaches the JVM. */
  private String body(String lastArguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // By itself Java would take only a quarter of the job's memory.
    words.add("-Xmx2g");
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(KEPT_OPTION.asMatchPredicate())
        .forEach(words::add);
    words.add("-cp");
    words.add(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().normalize().toString())
            .collect(Collectors.joining(File.pathSeparator)));
    words.addAll(command);
    return "\ncd "
        + quote(Path.of("").toAbsolutePath().toString())
        + " || exit 2\nexec "
        + words.stream().map(word -> quote(word) + " \\\n  ").collect(Collectors.joining())
        + lastArguments
        + "\n";
  }
}
