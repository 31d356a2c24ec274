package dev.taut.problem.project.table;

import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.model.Quantity;
import java.math.BigDecimal;
import java.util.List;

/** A task's date constraints, gathered into a release, a due date and rules. NaN is no limit. */
public final class Window {
  private final String id;
  private double startFrom;
  private double startBy = Double.POSITIVE_INFINITY;
  private double endFrom;
  private double endBy = Double.POSITIVE_INFINITY;

  public Window(String id) {
    this.id = id;
  }

  public Window startFrom(double time) {
    startFrom = time > startFrom ? time : startFrom;
    return this;
  }

  public Window startBy(double time) {
    startBy = time < startBy ? time : startBy;
    return this;
  }

  public Window endFrom(double time) {
    endFrom = time > endFrom ? time : endFrom;
    return this;
  }

  public Window endBy(double time) {
    endBy = time < endBy ? time : endBy;
    return this;
  }

  /** Drops the latest start and end, and tells if there was one. */
  public Window withNoLatestDates(Runnable ifAny) {
    if (Double.isFinite(Math.min(startBy, endBy))) {
      ifAny.run();
    }
    startBy = Double.POSITIVE_INFINITY;
    endBy = Double.POSITIVE_INFINITY;
    return this;
  }

  /** Only a task whose duration can change needs a rule for its latest start or earliest end. */
  public void addTo(ObjBuilder job, double duration, boolean isFixed, List<Node> rules) {
    if (isFixed) {
      startFrom(sum(endFrom, -duration)).endBy(sum(startBy, duration));
    } else {
      if (endFrom > 0) {
        rules.add(Node.of(Quantity.end(id).atLeast(endFrom).toString()));
      }
      if (Double.isFinite(startBy)) {
        rules.add(Node.of(Quantity.start(id).atMost(startBy).toString()));
      }
    }
    job.put("release", startFrom);
    if (endBy < 0) {
      rules.add(Node.of(Quantity.end(id).atMost(endBy).toString()));
    } else if (Double.isFinite(endBy)) {
      job.put("due", endBy);
    }
  }

  private static double sum(double one, double other) {
    return Double.isFinite(one + other)
        ? BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue()
        : Double.NaN;
  }
}
