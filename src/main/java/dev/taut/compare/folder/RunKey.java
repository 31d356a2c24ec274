package dev.taut.compare.folder;

/**
 * One run of a campaign: an instance, a contender and a seed.
 *
 * @param id where the run is kept in the folder, without an extension. Any change to the instance
 *     or a setting gives another place.
 */
public record RunKey(Subject subject, Contender contender, long seed, String id) {
  public RunKey(Subject subject, Contender contender, long seed) {
    this(
        subject,
        contender,
        seed,
        "runs/"
            + Names.safe(subject.fileName(), subject.key())
            + "/"
            + Names.safe(contender.solver(), contender.solver() + "\n" + contender.describe())
            + "-seed"
            + seed);
  }

  /** Returns the file of the run's result, as seen from the folder. */
  public String resultFile() {
    return id + ".json";
  }
}
