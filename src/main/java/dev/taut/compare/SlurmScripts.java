package dev.taut.compare;

import dev.taut.compare.folder.ComparisonFolder;
import dev.taut.document.file.OutputFile;
import dev.taut.portfolio.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a campaign as a Slurm job array, with a last job for the report. The scripts name this JVM
 * and its class path, so the nodes need the same file system but no Maven and no launcher.
 *
 * @param command the main class and its arguments, for the whole campaign
 * @param share the most runs that fall to one shard
 * @param settings the limits of each run
 */
public record SlurmScripts(List<String> command, int shards, int share, Settings settings) {
  /** The most tasks in an array, unless the cluster has raised its MaxArraySize. */
  public static final int USUAL_ARRAY_LIMIT = 1000;

  /** For reading an instance, starting an engine and saving. */
  private static final double SECONDS_AROUND_A_RUN = 5;

  private static final int SPARE_MINUTES = 10;
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./:=,+-]+");

  private static final String LOCALE =
      """

      # Java opens a file whose name is not ASCII only in a UTF-8 locale that this node has.
      export LC_ALL=C.UTF-8
      [ "$(locale charmap 2>/dev/null)" = UTF-8 ] || LC_ALL=en_US.UTF-8
      """;

  /** Writes the scripts into the folder, and returns the command that submits them. */
  public String write(ComparisonFolder folder) {
    Path home = folder.root().resolve(ComparisonFolder.SLURM);
    try {
      Files.createDirectories(home);
    } catch (IOException refused) {
      throw new UncheckedIOException(home + " could not be made", refused);
    }
    JobJvm jvm = JobJvm.current();
    double seconds = share * (settings.timeLimit() + SECONDS_AROUND_A_RUN);
    String array =
        header(
                "taut",
                settings.threads(),
                jvm.megabytes() + settings.engineMegabytes(),
                SPARE_MINUTES + (long) (1.2 * seconds / 60))
            + "#SBATCH --array=1-"
            + shards
            + "\n"
            + body(jvm, "--shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"");
    String report =
        header("taut-report", 1, jvm.megabytes(), 3L * SPARE_MINUTES) + body(jvm, "--report-only");
    OutputFile.at(home.resolve("shards.sbatch")).write(out -> out.write(array));
    OutputFile.at(home.resolve("report.sbatch")).write(out -> out.write(report));
    Path submit = home.resolve("submit.sh");
    OutputFile.at(submit).write(SlurmScripts::copySubmitScript);
    return "sh " + quote(submit.toString());
  }

  /** Returns the text as one word of a POSIX shell. */
  static String quote(String text) {
    return PLAIN_WORD.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  private static void copySubmitScript(Writer out) throws IOException {
    try (InputStream script =
        Objects.requireNonNull(SlurmScripts.class.getResourceAsStream("submit.sh"))) {
      out.write(new String(script.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  /** No user's text goes here: sbatch has quoting rules of its own. */
  private static String header(String name, int cores, long megabytes, long minutes) {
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
        megabytes,
        minutes);
  }

  /** With exec, the signal that Slurm sends at a job's time limit reaches the JVM. */
  private String body(JobJvm jvm, String lastArguments) {
    List<String> words = new ArrayList<>(jvm.command());
    words.addAll(command);
    return LOCALE
        + "\ncd "
        + quote(Path.of("").toAbsolutePath().toString())
        + " || exit 2\nexec "
        + words.stream().map(word -> quote(word) + " \\\n  ").collect(Collectors.joining())
        + lastArguments
        + "\n";
  }
}
