package dev.taut.io.plan;

import dev.taut.document.file.SafeXml;
import dev.taut.document.file.Source;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.MPXJException;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.ganttproject.GanttProjectReader;

/**
 * Opens a GanttProject file, and mends what the library loses or misreads: links that leave a
 * nested task, yearly holidays, days that are only marked, people's days off, milestones, and
 * earliest starts that are switched off.
 */
final class GanttFile implements SafeXml.Visitor {
  private static final List<RelationType> TYPES =
      List.of(
          RelationType.FINISH_START,
          RelationType.START_START,
          RelationType.FINISH_START,
          RelationType.FINISH_FINISH,
          RelationType.START_FINISH);

  private final List<Consumer<ProjectFile>> mends = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();

  private GanttFile() {}

  static ProjectFile open(Source source) throws MPXJException, XMLStreamException {
    GanttFile file = new GanttFile();
    SafeXml.read(source.name(), PlanFile.in(source), file);
    ProjectFile plan = new GanttProjectReader().read(PlanFile.in(source));
    for (Task task : plan.getTasks()) {
      List.copyOf(task.getPredecessors())
          .forEach(
              link ->
                  task.removePredecessor(link.getPredecessorTask(), link.getType(), link.getLag()));
    }
    file.mends.forEach(mend -> mend.accept(plan));
    return plan;
  }

  @Override
  public void open(XMLStreamReader element) {
    switch (element.getLocalName()) {
      case "task" -> task(element);
      case "depend" -> link(element);
      case "date" -> day(element);
      case "vacation" -> vacation(element);
      default -> {}
    }
  }

  @Override
  public void close(String name) {
    if (name.equals("task")) {
      open.pop();
    }
  }

  private void task(XMLStreamReader element) {
    int id = uniqueId(element, "id");
    open.push(id);
    if (SafeXml.attribute(element, "thirdDate-constraint").equals("0")) {
      mends.add(
          plan -> plan.getTaskByUniqueID(id).setConstraintType(ConstraintType.AS_SOON_AS_POSSIBLE));
    }
    if (SafeXml.attribute(element, "meeting").equals("true")) {
      mends.add(
          plan -> plan.getTaskByUniqueID(id).setDuration(Duration.getInstance(0, TimeUnit.DAYS)));
    }
  }

  private void link(XMLStreamReader element) {
    int from = open.element();
    int to = uniqueId(element, "id");
    Relation.Builder link =
        new Relation.Builder()
            .type(TYPES.get(number(element, "type")))
            .lag(Duration.getInstance(number(element, "difference"), TimeUnit.DAYS));
    mends.add(
        plan ->
            plan.getTaskByUniqueID(to)
                .addPredecessor(
                    link.predecessorTask(Objects.requireNonNull(plan.getTaskByUniqueID(from)))));
  }

  private void day(XMLStreamReader element) {
    int year = number(element, "year");
    MonthDay day = MonthDay.of(number(element, "month"), number(element, "date"));
    String type = SafeXml.attribute(element, "type");
    if (year == 0 && type.matches("|HOLIDAY")) {
      mends.add(
          plan -> {
            int first = PlanTime.firstMoment(plan).getYear();
            IntStream.rangeClosed(first, first + PlanTime.YEARS)
                .filter(day::isValidYear)
                .forEach(each -> plan.getDefaultCalendar().addCalendarException(day.atYear(each)));
          });
    } else if (year > 0 && type.equals("NEUTRAL")) {
      mends.add(
          plan -> {
            ProjectCalendar days = plan.getDefaultCalendar();
            List.copyOf(days.getCalendarExceptions()).stream()
                .filter(marked -> day.atYear(year).equals(marked.getFromDate()))
                .forEach(days::removeCalendarException);
          });
    }
  }

  /** A vacation's end is the first day back. */
  private void vacation(XMLStreamReader element) {
    int id = uniqueId(element, "resourceid");
    LocalDate from = LocalDate.parse(SafeXml.attribute(element, "start"));
    LocalDate to = LocalDate.parse(SafeXml.attribute(element, "end"));
    mends.add(
        plan -> {
          Resource person = plan.getResourceByUniqueID(id);
          if (person != null && to.isAfter(from)) {
            ProjectCalendar days =
                Objects.requireNonNullElseGet(person.getCalendar(), plan::addCalendar);
            person.setCalendar(days);
            days.setParent(plan.getDefaultCalendar());
            days.addCalendarException(from, to.minusDays(1));
          }
        });
  }

  private static int uniqueId(XMLStreamReader element, String name) {
    return number(element, name) + 1;
  }

  private static int number(XMLStreamReader element, String name) {
    return Integer.parseInt(SafeXml.attribute(element, name).replaceFirst("^$", "0"));
  }
}
