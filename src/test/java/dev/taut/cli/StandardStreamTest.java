package dev.taut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.testing.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StandardStreamTest {
  @Test
  void aClosedPipeIsNoFailureInGerman() throws IOException, InterruptedException {
    ProcessBuilder command = Cli.process("solvers");
    command.environment().putAll(Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "de"));
    Process taut = command.start();
    taut.getInputStream().close();
    assertEquals("", new String(taut.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(0, taut.waitFor());
  }
}
