package dev.taut.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.check.Gap;
import dev.taut.check.ResultData;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadlineTest {
  private static String headline(Status status, double objective, double bound, double rechecked) {
    OptionalDouble found = DoubleStream.of(objective).filter(Double::isFinite).findAny();
    Result result =
        new ResultData(
            "any",
            status,
            StoppedBy.TIME,
            found,
            DoubleStream.of(bound).filter(Double::isFinite).findAny(),
            found.stream().map(value -> Gap.between(value, bound)).findAny(),
            1,
            Optional.empty(),
            Optional.empty(),
            Optional.of("bnb"),
            Optional.empty(),
            Optional.of("a does not fit"),
            List.of(),
            List.of(),
            List.of());
    return Headline.of(result, "makespan", Gap.EXACT, rechecked);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OPTIMAL    | 9   | 9   | 9        | Makespan 9 is optimal, and the whole bound was rechecked without a solver.
          OPTIMAL    | 0   | 0   | 0        | Makespan 0 is optimal. A bound of 0 needs no recheck.
          OPTIMAL    | 9   | 9   | 7        | Makespan 9 is optimal. The bound was rechecked without a solver up to 7; the remaining 2 rests on the search of bnb.
          FEASIBLE   | 10  | 9   | 0        | Makespan 10; the optimum is at most 10.00% lower. No schedule can go below 9. None of the bound could be rechecked without a solver: it rests on the search of bnb.
          UNKNOWN    | NaN | 9   | 9        | No schedule was found, nor a proof that there is none; any schedule's makespan is at least 9, and the whole bound was rechecked without a solver.
          INFEASIBLE | NaN | NaN | Infinity | No schedule exists: a does not fit. The proof was rechecked without a solver.
          INFEASIBLE | NaN | NaN | 9        | No schedule exists: a does not fit. The proof rests on the search of bnb, and could not be rechecked.
          """)
  void saysHowGoodHowSureAndHowMuchWasRechecked(
      Status status, double objective, double bound, double rechecked, String expected) {
    assertEquals(expected, headline(status, objective, bound, rechecked));
  }
}
