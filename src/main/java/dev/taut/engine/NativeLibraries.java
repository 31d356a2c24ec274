package dev.taut.engine;

import com.google.ortools.linearsolver.MPSolver;
import dev.taut.solver.Context;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads OR-Tools' native code once. Its own loader unpacks 69 MB on every start, leaves them behind
 * after a kill and swallows link errors, so we load from a cache and probe with one call.
 */
public final class NativeLibraries {
  private static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static boolean tried;
  private static @Nullable String failure;
  private static @Nullable String detour;

  private NativeLibraries() {}

  /** Loads the code if it can, and returns whether it did. Any trouble becomes one warning. */
  public static boolean available(Context context) {
    try {
      require(context);
      return true;
    } catch (UnavailableException missing) {
      return false;
    }
  }

  /**
   * Loads the code. Any trouble becomes one warning.
   *
   * @throws UnavailableException if it cannot be loaded
   */
  public static synchronized void require(Context context) {
    if (!tried) {
      tried = true;
      try {
        load();
      } catch (IOException | LinkageError | RuntimeException broken) {
        failure = String.valueOf(broken.getMessage());
      }
    }
    if (failure != null) {
      context.warn("OR-Tools cannot be loaded, so CP-SAT, SCIP and GLOP are left out: " + failure);
      throw new UnavailableException("OR-Tools cannot be loaded");
    }
    if (detour != null) {
      context.warn(detour);
    }
  }

  /** Returns the jar that holds this platform's native code, if it is on the class path. */
  public static Optional<Path> jar() {
    URL library =
        NativeLibraries.class
            .getClassLoader()
            .getResource(folder() + "/" + System.mapLibraryName("jniortools"));
    if (library == null || !library.getProtocol().equals("jar")) {
      return Optional.empty();
    }
    String file = library.getFile();
    return Optional.of(Path.of(URI.create(file.substring(0, file.lastIndexOf("!/")))));
  }

  private static void load() throws IOException {
    Path jar = jar().orElseThrow(() -> new IOException("there is no " + folder() + " jar"));
    Path unpacked;
    try {
      unpacked = NativeCache.unpack(jar, folder(), NativeCache.preferred());
    } catch (IOException unwritable) {
      unpacked = NativeCache.unpack(jar, folder(), NativeCache.fallback());
      detour =
          "cannot write to "
              + NativeCache.preferred()
              + ", so OR-Tools is kept in "
              + unpacked.getParent()
              + "; set TAUT_CACHE to choose a folder";
    }
    if (folder().contains("win32")) {
      for (String name : WINDOWS_ORDER) {
        System.load(unpacked.resolve(name + ".dll").toString());
      }
    }
    try {
      System.load(unpacked.resolve(System.mapLibraryName("jniortools")).toString());
      MPSolver.infinity();
    } catch (UnsatisfiedLinkError broken) {
      throw new IOException(
          broken.getMessage() + "; if " + unpacked + " is damaged, delete it", broken);
    }
  }

  private static String folder() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String system = name.startsWith("mac") ? "darwin" : name.startsWith("win") ? "win32" : name;
    String chip = System.getProperty("os.arch");
    return "ortools-" + system + "-" + (chip.equals("amd64") ? "x86-64" : chip.replace('_', '-'));
  }
}
