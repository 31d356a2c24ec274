package dev.taut.io.plan;

import dev.taut.problem.InstanceOption;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.common.LocalDateTimeHelper;

/** A plan's people and equipment. An amount of 1 is one person's whole day. */
final class PlanResources {
  private final PlanTime time;
  private final Omissions omissions;
  private final Map<String, Double> given = new HashMap<>();
  private final Map<Resource, String> names = new HashMap<>();
  private final Map<String, Double> capacities = new LinkedHashMap<>();
  private final Map<Task, Map<String, Double>> uses = new HashMap<>();

  PlanResources(List<Task> tasks, PlanTime time, List<String> capacityFlags, Omissions omissions) {
    this.time = time;
    this.omissions = omissions;
    capacityFlags.stream()
        .filter(flag -> flag.contains("="))
        .forEach(
            flag ->
                given.put(
                    flag.replaceFirst("=[^=]*$", ""),
                    InstanceOption.parse("--capacity", flag.replaceFirst("(?s).*=", "")).value()));
    for (Task task : tasks) {
      for (ResourceAssignment assignment : task.getResourceAssignments()) {
        Resource resource = assignment.getResource();
        double units = share(assignment.getUnits());
        if (resource == null && assignment.getRoleUniqueID() != null) {
          omissions.add("a role that no resource fills is left out", task.getName());
        }
        if (resource == null
            || units <= 0
            || resource.getType() == ResourceType.MATERIAL
            || resource.getType() == ResourceType.COST
            || (resource.getUniqueID() == 0 && resource.getName() == null)) {
          continue;
        }
        if (task.hasChildTasks()) {
          omissions.add("a resource on a summary is left out", task.getName());
        } else {
          if (isPartial(assignment, task)) {
            omissions.add(
                "a resource that works on part of a task is held for all of it", task.getName());
          }
          uses.computeIfAbsent(task, any -> new LinkedHashMap<>())
              .merge(names.computeIfAbsent(resource, this::add), units, Double::sum);
        }
      }
    }
  }

  private boolean isPartial(ResourceAssignment assignment, Task task) {
    return task.getActualFinish() == null
        && (isBefore(task.getStart(), assignment.getStart())
            || isBefore(assignment.getFinish(), task.getFinish()));
  }

  private boolean isBefore(@Nullable LocalDateTime one, @Nullable LocalDateTime other) {
    return one != null && other != null && time.calendar.timeOf(one) < time.calendar.timeOf(other);
  }

  private String add(Resource resource) {
    String own = Objects.requireNonNullElse(resource.getName(), "").strip();
    String name =
        own.isEmpty() || own.equals("machines") || capacities.containsKey(own)
            ? (own + " " + resource.getUniqueID()).strip()
            : own;
    double[] limits =
        resource.getAvailability().stream()
            .filter(
                period ->
                    period.getRange().getEnd() == null
                        || !period
                            .getRange()
                            .getEnd()
                            .toLocalDate()
                            .isBefore(time.calendar.start()))
            .mapToDouble(period -> share(period.getUnits()))
            .filter(limit -> limit > 0)
            .distinct()
            .toArray();
    boolean isAlways =
        resource.getAvailability().stream()
            .anyMatch(
                period ->
                    !isBefore(time.calendar.startOf(0), period.getRange().getStart())
                        && (period.getRange().getEnd() == null
                            || period.getRange().getEnd().getYear()
                                >= LocalDateTimeHelper.END_DATE_NA.getYear()));
    if (limits.length > 1 || (limits.length == 1 && !isAlways)) {
      omissions.add("a limit that changes with the date is taken at its greatest throughout", name);
    }
    if (time.differs(resource.getCalendar())) {
      omissions.add("a resource's own working days and days off are left out", name);
    }
    capacities.put(name, given.getOrDefault(name, Arrays.stream(limits).max().orElse(1)));
    return name;
  }

  private static double share(@Nullable Number percent) {
    return percent == null
        ? 1
        : BigDecimal.valueOf(percent.doubleValue())
            .movePointLeft(2)
            .setScale(4, RoundingMode.HALF_UP)
            .doubleValue();
  }

  /** Returns what a task holds, none of it above its capacity. */
  Map<String, Double> of(Task task) {
    Map<String, Double> held = new LinkedHashMap<>(uses.getOrDefault(task, Map.of()));
    held.replaceAll(
        (name, amount) -> {
          double capacity = Objects.requireNonNull(capacities.get(name));
          if (amount > capacity && capacity > 0) {
            omissions.add(
                "a task that asks for more of a resource than there is gets all of it, and no more time",
                task.getName());
            return capacity;
          }
          return amount;
        });
    return held;
  }

  Map<String, Double> capacities() {
    return capacities;
  }
}
