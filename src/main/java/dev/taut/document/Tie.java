package dev.taut.document;

/**
 * A link as a table or a plan has it.
 *
 * @param job the id at its other end
 * @param type FS, SS, FF or SF
 * @param lag in the instance's unit of time
 */
public record Tie(String job, String type, double lag) {
  public static final String PLAIN = "FS";

  public static Tie plain(String job) {
    return new Tie(job, PLAIN, 0);
  }

  /** Returns it as an item of a project's {@code after}. */
  public Node written() {
    return Node.object().put("job", job).put("type", type).put("lag", lag).build();
  }
}
