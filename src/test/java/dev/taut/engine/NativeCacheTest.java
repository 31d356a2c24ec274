package dev.taut.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  private static final int BYTES = 100_000;

  @Test
  void firstRunsAtOnceAllGetWholeFiles(@TempDir Path folder)
      throws IOException, InterruptedException, ExecutionException {
    Path jar = jarIn(folder);
    ExecutorService runs = Executors.newFixedThreadPool(6);
    try {
      for (int round = 0; round < 20; round++) {
        Path cache = folder.resolve("cache" + round);
        Callable<Long> run =
            () -> Files.size(NativeCache.unpack(jar, "native", cache).resolve("code"));
        for (Future<Long> size : runs.invokeAll(Collections.nCopies(6, run))) {
          assertEquals(BYTES, size.get());
        }
        assertEquals(1, cache.toFile().list().length);
      }
    } finally {
      runs.shutdown();
    }
  }

  @Test
  void whatKilledRunsLeftIsMendedOrRemoved(@TempDir Path folder) throws IOException {
    Path jar = jarIn(folder);
    Path cache = folder.resolve("cache");
    String name = "native.jar-" + Files.size(jar);
    for (String remnant : List.of(name, name + ".draft-1")) {
      Files.writeString(Files.createDirectories(cache.resolve(remnant)).resolve("code"), "half");
    }
    assertEquals(BYTES, Files.size(NativeCache.unpack(jar, "native", cache).resolve("code")));
    assertEquals(List.of(name), List.of(cache.toFile().list()));
  }

  private static Path jarIn(Path folder) throws IOException {
    Path jar = folder.resolve("native.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("native/code"));
      out.write(new byte[BYTES]);
    }
    return jar;
  }
}
