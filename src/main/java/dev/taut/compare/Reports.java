package dev.taut.compare;

import dev.taut.compare.folder.ComparisonFolder;
import dev.taut.compare.statistics.Scoreboard;
import dev.taut.compare.view.ComparisonPage;
import dev.taut.compare.view.RunsCsv;
import dev.taut.compare.view.SummaryText;
import dev.taut.document.Words;
import dev.taut.document.file.OutputFile;
import java.util.Optional;
import java.util.function.Function;

/** Rewrites a folder's tables and page from all its finished runs. */
public final class Reports {
  /** While other shards keep saving runs we give up at last: they write after us. */
  private static final int MOST_PASSES = 5;

  private Reports() {}

  /**
   * Writes every file, and returns what they show. Shards that end together overwrite each other,
   * so each looks again after writing: then whoever writes last has missed nothing.
   */
  public static Scoreboard rewrite(RunList plan, ComparisonFolder folder) {
    folder.refresh();
    for (int pass = 1; ; pass++) {
      Scoreboard comparison = new Scoreboard(folder.runs(), plan.subjects());
      write(comparison, plan, folder);
      if (pass == MOST_PASSES || !folder.refresh()) {
        return comparison;
      }
    }
  }

  /** Returns a sentence if some runs of the whole campaign, in any shard, are still to be done. */
  public static Optional<String> unfinished(RunList plan, ComparisonFolder folder) {
    long missing = plan.tasks().stream().filter(task -> folder.find(task.key()).isEmpty()).count();
    return missing == 0
        ? Optional.empty()
        : Optional.of(
            "Not finished yet: "
                + missing
                + " of the campaign's "
                + Words.count(plan.size(), "run")
                + ".");
  }

  private static void write(Scoreboard comparison, RunList plan, ComparisonFolder folder) {
    Function<String, OutputFile> file = name -> OutputFile.at(folder.root().resolve(name));
    file.apply(ComparisonFolder.CSV).write(out -> RunsCsv.write(comparison, out));
    file.apply(ComparisonFolder.MARKDOWN).write(out -> out.write(SummaryText.markdown(comparison)));
    file.apply(ComparisonFolder.LATEX).write(out -> out.write(SummaryText.latex(comparison)));
    file.apply(ComparisonFolder.REPORT)
        .write(
            out -> ComparisonPage.write(comparison, unfinished(plan, folder), plan.leftOut(), out));
  }
}
