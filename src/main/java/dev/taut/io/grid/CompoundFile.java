package dev.taut.io.grid;

import dev.taut.api.InvalidInputException;
import dev.taut.document.file.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/**
 * Microsoft's old container, which holds an .xls workbook, an .mpp plan, or anything under a
 * password.
 */
public final class CompoundFile {
  private CompoundFile() {}

  public static boolean is(Source source) {
    return source.startsWith(0xd0, 0xcf, 0x11, 0xe0);
  }

  /** Returns whether it holds a workbook. Otherwise it may hold a plan. */
  public static boolean holdsWorkbook(Source source) {
    try (POIFSFileSystem container =
        new POIFSFileSystem(new ByteArrayInputStream(source.bytes()))) {
      if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
        throw locked(source);
      }
      return container.getRoot().hasEntryCaseInsensitive("Workbook")
          || container.getRoot().hasEntryCaseInsensitive("Book");
    } catch (InvalidInputException ours) {
      throw ours;
    } catch (IOException | RuntimeException damaged) {
      throw new InvalidInputException(
          source.name()
              + ": this .xls or .mpp file is damaged; save it again, as XLSX, CSV or MS Project XML");
    }
  }

  public static InvalidInputException locked(Source source) {
    return new InvalidInputException(
        source.name() + ": the file has a password; save a copy with none");
  }
}
