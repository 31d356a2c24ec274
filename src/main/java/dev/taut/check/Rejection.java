package dev.taut.check;

import dev.taut.document.Words;
import java.util.function.Supplier;

/** A schedule, certificate or solution that does not hold. The message says where it breaks. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Rejection(String why) {
    super(why);
  }

  public static void unless(boolean holds, Supplier<String> why) {
    if (!holds) {
      throw new Rejection(why.get());
    }
  }

  /** Rejects with "job "id" " and the fault, unless the condition holds. */
  public static void unless(boolean holds, String job, String fault) {
    if (!holds) {
      throw new Rejection("job " + Words.quote(job) + " " + fault);
    }
  }
}
