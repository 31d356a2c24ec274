package dev.taut.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LostDigitsTest {
  private static final String NANOSECOND = "1700000000.000000001";

  @Test
  void aLossThatShowsBesideAJobIsRefusedWhereverTheNumberStands() {
    assertSays(2, "jobs[0].release", read(json(NANOSECOND, "1e-9")));
    assertSays(
        2,
        "release",
        read("id;release;duration\na;1.700.000.000,000000001;1e-9\n", "--machines", "1"));
    assertSays(
        2, "--deadline", read("id,minDuration,maxDuration\na,0,1e-9\n", "--deadline", NANOSECOND));
    assertSays(2, "due", read("id,release,due,workload\na,1700000000," + NANOSECOND + ",1\n"));
  }

  @Test
  void besideLongJobsItIsAWarning() {
    assertSays(0, "is read as 1700000000,", read(json(NANOSECOND, "1")));
  }

  @Test
  void digitsThatOnlySpellOutTheDoubleOrCannotMatterPassInSilence() {
    for (String harmless :
        new String[] {
          "0.10000000000000001",
          "0.33333333333333333333",
          "1700000000.0999999",
          "1700000000.100000000"
        }) {
      Outside.Ended ended = read(json(harmless, "1e-9"));
      assertEquals(0, ended.exit(), ended.err());
      assertFalse(ended.err().contains("digits"), ended.err());
    }
  }

  private static String json(String release, String duration) {
    return """
        {"problem": "preemptive", "machines": 1,
         "jobs": [{"id": 12345678901234567890123, "release": %s, "duration": %s}]}
        """
        .formatted(release, duration);
  }

  private static Outside.Ended read(String file, String... flags) {
    return Cli.runWithInput(
        file.getBytes(UTF_8), Stream.concat(Stream.of("solvers", "-"), Stream.of(flags)).toArray());
  }

  private static void assertSays(int exit, String text, Outside.Ended ended) {
    assertEquals(exit, ended.exit(), ended.err());
    assertTrue(ended.err().contains(text) && ended.err().contains("nearer origin"), ended.err());
  }
}
