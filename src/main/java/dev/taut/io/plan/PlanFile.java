package dev.taut.io.plan;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.document.file.SafeXml;
import dev.taut.document.file.Source;
import dev.taut.io.grid.CompoundFile;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.mpp.MPPReader;
import org.mpxj.mspdi.MSPDIReader;
import org.mpxj.primavera.PrimaveraXERFileReader;

/** Opens a plan through its format's own reader. The universal one would reach many more. */
final class PlanFile {
  private PlanFile() {}

  static ProjectFile open(Source source, PlanKind kind, Optional<Charset> encoding) {
    try {
      if (kind == PlanKind.MSPDI) {
        SafeXml.read(source.name(), in(source), element -> {});
      }
      return switch (kind) {
        case MPP -> mpp(source);
        case MSPDI -> new MSPDIReader().read(in(source));
        case XER -> xer(source, encoding);
        case GANTT -> GanttFile.open(source);
      };
    } catch (InvalidInputException ours) {
      throw ours;
    } catch (MPXJException | XMLStreamException | RuntimeException damaged) {
      throw String.valueOf(damaged.getMessage()).contains("password")
          ? CompoundFile.locked(source)
          : new InvalidInputException(
              source.name()
                  + ": the plan is damaged, cut short or of an unknown kind; save it again from its own tool, best as MS Project XML");
    }
  }

  static InputStream in(Source source) {
    return new ByteArrayInputStream(source.bytes());
  }

  private static ProjectFile mpp(Source source) throws MPXJException {
    MPPReader reader = new MPPReader();
    reader.setReadPresentationData(false);
    return reader.read(in(source));
  }

  private static ProjectFile xer(Source source, Optional<Charset> encoding) throws MPXJException {
    String text = encoding.map(source::from).orElse(source).text(note -> {});
    if (!text.stripTrailing().endsWith("%E")) {
      throw new MPXJException("cut short");
    }
    PrimaveraXERFileReader reader = new PrimaveraXERFileReader();
    reader.setCharset(StandardCharsets.UTF_8);
    List<ProjectFile> projects =
        reader.readAll(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    if (projects.size() != 1) {
      throw new InvalidInputException(
          source.name()
              + ": the file holds "
              + Words.count(projects.size(), "project")
              + "; export one project alone");
    }
    return projects.get(0);
  }
}
