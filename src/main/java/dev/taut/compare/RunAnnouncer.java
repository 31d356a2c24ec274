package dev.taut.compare;

import dev.taut.compare.folder.Figures;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Tells what each run came to, and how long the rest will take. */
final class RunAnnouncer {
  private final Consumer<String> out;
  private final int total;
  private int done;
  private double spent;

  RunAnnouncer(Consumer<String> out, int total) {
    this.out = out;
    this.total = total;
  }

  void begin(int finishedBefore, double longest) {
    out.accept(
        Words.count(total, "run")
            + " to do"
            + (finishedBefore > 0 ? ", " + finishedBefore + " finished before" : "")
            + (total > 0 ? "; up to " + span(longest) : ""));
  }

  /** Reports a run that took this long, with its reading and saving. */
  void ended(FinishedRun run, double seconds) {
    done++;
    spent += seconds;
    Figures figures = run.figures();
    StringJoiner facts = new StringJoiner(", ").add(figures.ending().label());
    figures.objective().ifPresent(objective -> facts.add(Numbers.brief(objective)));
    figures.gap().ifPresent(gap -> facts.add("gap " + Numbers.percent(gap)));
    out.accept(
        String.format(
            Locale.ROOT,
            "[%d/%d] %s, %s, seed %d: %s, %.2f s%s",
            done,
            total,
            run.key().subject().fileName(),
            run.key().contender().solver(),
            run.key().seed(),
            facts,
            figures.seconds(),
            done < total ? "; about " + span(spent / done * (total - done)) + " left" : ""));
  }

  static String span(double seconds) {
    if (seconds < 100) {
      return (long) Math.ceil(seconds) + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
