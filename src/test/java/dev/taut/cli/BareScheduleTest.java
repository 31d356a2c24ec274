package dev.taut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.Options;
import dev.taut.Taut;
import dev.taut.api.Result;
import dev.taut.api.Run;
import dev.taut.check.Tolerance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BareScheduleTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "multiprocessor/wu-wang",
        "crashing/bakery",
        "windows/kiln",
        "preemptive/print-shop",
        "unrelated/service-desks",
        "project/footbridge"
      })
  void whatCanBeDerivedMayBeLeftOut(String name) throws IOException {
    Path instance = Path.of("instances", name + ".json");
    Result result =
        Taut.solve(Taut.read(instance), Options.defaults().withThreads(1).withIterations(20));
    boolean namesMachines = result.problem().equals("unrelated");
    StringBuilder table = new StringBuilder("Job,machines,start,end\n");
    for (Run run : result.schedule().orElseThrow().runs()) {
      table.append(
          String.join(
              ",",
              run.job(),
              namesMachines ? run.machines().get(0).toString() : "",
              "" + run.start(),
              run.end() + "\n"));
    }
    Path bare = Files.writeString(folder.resolve("bare.csv"), table);
    Outside.Ended verified = Cli.run("verify", instance, bare);
    assertEquals(0, verified.exit(), verified.toString());
    assertEquals(1, Cli.run("verify", instance, bare, "--require-proof").exit());

    Path saved = folder.resolve("result.json");
    Cli.run(
        "solve",
        instance,
        "--start",
        bare,
        "--solver",
        "bound",
        "--iterations",
        1,
        "--output",
        saved);
    assertTrue(
        Tolerance.same(
            result.objective().orElseThrow(), Taut.readResult(saved).objective().orElseThrow()));
    Path page = folder.resolve("page.html");
    assertEquals(0, Cli.run("report", instance, saved, "--output", page).exit());
    assertTrue(Files.size(page) > 0);
  }

  @Test
  void tooManyJobsAtOnceAreRejected() throws IOException {
    Path instance = folder.resolve("two.json");
    Taut.write(MultiprocessorInstance.builder(1).job("a", 1, 2).job("b", 1, 3).build(), instance);
    Outside.Ended ended =
        Cli.run(
            "verify",
            instance,
            Files.writeString(folder.resolve("s.csv"), "job,start,end\na,0,2\nb,1,4\n"));
    assertEquals(1, ended.exit());
    assertTrue(ended.out().contains("too few"), ended.out());
  }
}
