package dev.taut.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The per-user folder that holds unpacked native code. */
final class NativeCache {
  private static final String COMPLETE = "complete";
  private static final String DRAFT = ".draft-";

  private NativeCache() {}

  static Path preferred() {
    Map<String, String> environment = System.getenv();
    String chosen = environment.getOrDefault("TAUT_CACHE", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen).toAbsolutePath();
    }
    String caches =
        environment.getOrDefault("XDG_CACHE_HOME", environment.getOrDefault("LOCALAPPDATA", ""));
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return (caches.isEmpty() ? Path.of(home, ".cache") : Path.of(caches))
        .resolve("taut")
        .toAbsolutePath();
  }

  /** Returns a folder among the temporary files, which must be ours alone: code is run from it. */
  static Path fallback() throws IOException {
    String user = System.getProperty("user.name");
    Path folder =
        Path.of(System.getProperty("java.io.tmpdir"), "taut-cache-" + user).toAbsolutePath();
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return folder;
    }
    var ownerOnly = PosixFilePermissions.fromString("rwx------");
    try {
      return Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
    } catch (FileAlreadyExistsException earlier) {
      UserPrincipal us =
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(user);
      if (!Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(us)
          || !Files.getPosixFilePermissions(folder, LinkOption.NOFOLLOW_LINKS).equals(ownerOnly)) {
        throw new IOException(
            folder + " is open to other users; set TAUT_CACHE to a folder of your own", earlier);
      }
      return folder;
    }
  }

  /**
   * Returns the folder with the jar's files. Locks may not reach across the nodes of a cluster, so
   * each first run unpacks a draft of its own, and the first to rename its draft wins.
   */
  static Path unpack(Path jar, String inside, Path cache) throws IOException {
    String name = jar.getFileName() + "-" + Files.size(jar);
    Path folder = cache.resolve(name);
    if (isComplete(folder)) {
      return folder;
    }
    Files.createDirectories(cache);
    Path draft = Files.createDirectory(cache.resolve(name + DRAFT + UUID.randomUUID()));
    try {
      publish(extract(jar, inside, draft), draft, folder);
    } catch (IOException failure) {
      if (!isComplete(folder)) {
        discard(draft);
        throw failure;
      }
    }
    // Now every draft is needless, whether its run was killed or is still at work.
    entries(cache)
        .filter(entry -> entry.startsWith(name + DRAFT))
        .map(cache::resolve)
        .forEach(NativeCache::discard);
    return folder;
  }

  private static boolean isComplete(Path folder) {
    return Files.exists(folder.resolve(COMPLETE));
  }

  /** Returns the files that it wrote, of which the last marks the folder as complete. */
  private static List<Path> extract(Path jar, String inside, Path draft) throws IOException {
    List<Path> files = new ArrayList<>();
    try (JarFile archive = new JarFile(jar.toFile())) {
      for (JarEntry entry : Collections.list(archive.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(inside + "/")) {
          Path file = draft.resolve(Path.of(entry.getName()).getFileName());
          try (InputStream bytes = archive.getInputStream(entry)) {
            Files.copy(bytes, file);
          }
          files.add(file);
        }
      }
    }
    files.add(Files.createFile(draft.resolve(COMPLETE)));
    return files;
  }

  private static void publish(List<Path> files, Path draft, Path folder) throws IOException {
    try {
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException taken) {
      // A complete folder may be in use. Any other is a remnant, and is mended file by file.
      for (Path file : files) {
        if (!isComplete(folder)) {
          Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
  }

  private static void discard(Path draft) {
    try {
      for (String file : entries(draft).toList()) {
        Files.deleteIfExists(draft.resolve(file));
      }
      Files.deleteIfExists(draft);
    } catch (IOException stillInUse) {
      // Its own run discards it.
    }
  }

  private static Stream<String> entries(Path folder) {
    return Stream.ofNullable(folder.toFile().list()).flatMap(Stream::of);
  }
}
