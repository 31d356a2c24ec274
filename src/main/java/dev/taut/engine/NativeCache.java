package dev.taut.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Collections;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The per-user folder that holds unpacked native code. */
final class NativeCache {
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
   * Returns the folder with the jar's files. A killed unpacking is done again in the same place.
   */
  static Path unpack(Path jar, String inside, Path cache) throws IOException {
    Path folder = cache.resolve(jar.getFileName() + "-" + Files.size(jar));
    Path complete = folder.resolve("complete");
    if (Files.exists(complete)) {
      return folder;
    }
    Files.createDirectories(folder);
    try (FileChannel lock =
            FileChannel.open(
                folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        JarFile archive = new JarFile(jar.toFile())) {
      // Two first runs may come at once. Closing the channel frees the lock.
      lock.lock();
      if (!Files.exists(complete)) {
        for (JarEntry entry : Collections.list(archive.entries())) {
          if (!entry.isDirectory() && entry.getName().startsWith(inside + "/")) {
            try (InputStream bytes = archive.getInputStream(entry)) {
              Path name = Path.of(entry.getName()).getFileName();
              Files.copy(bytes, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
          }
        }
        Files.createFile(complete);
      }
    }
    return folder;
  }
}
