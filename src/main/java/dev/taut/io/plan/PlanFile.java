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
import java.time.MonthDay;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mpxj.Duration;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.TimeUnit;
import org.mpxj.ganttproject.GanttProjectReader;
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
        case GANTT -> gantt(source);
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

  private static InputStream in(Source source) {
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

  /**
   * The library loses the links that leave a nested task, and the holidays that come every year.
   */
  private static ProjectFile gantt(Source source) throws MPXJException, XMLStreamException {
    List<int[]> links = new ArrayList<>();
    List<MonthDay> yearly = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    SafeXml.read(
        source.name(),
        in(source),
        new SafeXml.Visitor() {
          @Override
          public void open(XMLStreamReader element) {
            ToIntFunction<String> number =
                name -> Integer.parseInt(SafeXml.attribute(element, name).replaceFirst("^$", "0"));
            String name = element.getLocalName();
            if (name.equals("task")) {
              open.push(number.applyAsInt("id"));
            } else if (name.equals("depend")) {
              links.add(
                  new int[] {
                    open.element(),
                    number.applyAsInt("id"),
                    number.applyAsInt("type"),
                    number.applyAsInt("difference")
                  });
            } else if (name.equals("date")
                && number.applyAsInt("year") == 0
                && SafeXml.attribute(element, "type").matches("|HOLIDAY")) {
              yearly.add(MonthDay.of(number.applyAsInt("month"), number.applyAsInt("date")));
            }
          }

          @Override
          public void close(String name) {
            if (name.equals("task")) {
              open.pop();
            }
          }
        });
    ProjectFile plan = new GanttProjectReader().read(in(source));
    plan.getTasks()
        .forEach(
            task ->
                List.copyOf(task.getPredecessors())
                    .forEach(
                        link ->
                            task.removePredecessor(
                                link.getPredecessorTask(), link.getType(), link.getLag())));
    List<RelationType> types =
        List.of(
            RelationType.FINISH_START,
            RelationType.START_START,
            RelationType.FINISH_START,
            RelationType.FINISH_FINISH,
            RelationType.START_FINISH);
    for (int[] link : links) {
      plan.getTaskByUniqueID(link[1] + 1)
          .addPredecessor(
              new Relation.Builder()
                  .predecessorTask(Objects.requireNonNull(plan.getTaskByUniqueID(link[0] + 1)))
                  .type(types.get(link[2]))
                  .lag(Duration.getInstance(link[3], TimeUnit.DAYS)));
    }
    int first = PlanTime.firstMoment(plan).getYear();
    for (MonthDay holiday : yearly) {
      IntStream.rangeClosed(first, first + PlanTime.YEARS)
          .filter(holiday::isValidYear)
          .forEach(year -> plan.getDefaultCalendar().addCalendarException(holiday.atYear(year)));
    }
    return plan;
  }
}
