package dev.taut.tradeoff;

import dev.taut.api.Status;
import dev.taut.check.Gap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The objective against a limit.
 *
 * @param axis the limit's name
 * @param objectiveName what is minimised
 * @param points in rising order of the limit
 * @param shortest how tight the limit can be, where one that is too tight leaves no schedule
 * @param warnings what went wrong on the way without spoiling the answer
 */
public record Curve(
    String axis,
    String objectiveName,
    List<Point> points,
    Optional<Shortest> shortest,
    List<String> warnings) {
  /** The best objective and bound at one value of the limit. */
  public record Point(double value, Status status, OptionalDouble objective, double bound) {
    public OptionalDouble gap() {
      return objective.stream().map(found -> Gap.between(found, bound)).findAny();
    }
  }

  /**
   * The tight end of a curve.
   *
   * @param met the lowest value at which a schedule was found
   * @param bound no schedule exists below it
   */
  public record Shortest(OptionalDouble met, double bound) {
    boolean isProved() {
      return met.isPresent() && Gap.TOLERANT.isClosed(met.getAsDouble(), bound);
    }
  }

  public boolean hasSchedule() {
    return points.stream().anyMatch(point -> point.objective().isPresent());
  }

  /** Returns whether even the highest value is proved to leave no schedule. */
  public boolean isInfeasible() {
    return points.stream().allMatch(point -> point.status() == Status.INFEASIBLE);
  }
}
