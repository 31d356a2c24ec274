package dev.taut.document.table;

import dev.taut.document.Draft;
import dev.taut.document.Node;
import dev.taut.document.Tie;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * The job rows of a table whose columns have been matched to a problem's fields. Rows count from 0.
 * A cell that cannot be read is recorded as a fault and gives a harmless stand-in.
 */
public interface Table {
  int size();

  /** Returns whether some column holds the field. */
  boolean has(Field field);

  /** Returns whether the user settled the field with {@code --column}. */
  boolean isChosen(Field field);

  /** Returns whether the field's column is headed by the field's own name, as in JSON. */
  boolean hasOwnName(Field field);

  /** Returns the option that would make the column of {@code current} hold {@code wanted}. */
  String option(Field wanted, Field current);

  /** Returns a flag's text, if it was given. */
  Optional<String> given(String flag);

  /** Returns each row's id, which is its number from 1 where the table has none. */
  List<String> ids();

  List<String> texts(Field field);

  /** Returns the jobs' names by id, where a column holds them. */
  Map<String, String> names();

  /** Returns the field's values, with NaN for an empty cell and where there is no such column. */
  default double[] numbers(Field field) {
    return numbers(field, row -> true);
  }

  /** Like {@link #numbers(Field)}, but text counts as empty where the value is not needed. */
  double[] numbers(Field field, IntPredicate needed);

  /**
   * Returns whether the field's header fits a regular expression, and no option settled its
   * meaning. Headers are compared in lower case, without spaces and punctuation.
   */
  boolean isHeaded(Field field, String names);

  /** Returns the columns that hold no field and whose headers fit, as for {@link #isHeaded}. */
  List<Unread> unread(String names);

  /** Returns the ids that each row names in the field. */
  List<List<String>> links(Field field);

  /**
   * Refuses the table if a column that is not read may hold this absent field: one that names other
   * jobs, or one of numbers whose header holds any of the hints.
   */
  void ruleOut(Field field, String... hints);

  /** Records a fault in a cell, or with a row of -1 in the whole column. */
  void fault(int row, Field field, String problem, String fix);

  /** Returns the links that each row names in the field, with their types and lags. */
  List<List<Tie>> ties(Field field, IntToDoubleFunction durationOfRow);

  /** Returns whether the field's column holds dates; with {@code clear}, only ones beyond doubt. */
  boolean holdsDates(Field field, boolean clear);

  /** Returns each row's date. One with no time of day is at 0 o'clock. */
  List<Optional<LocalDateTime>> dates(Field field);

  /** Returns the unit of all times, or an empty text where the table names none. */
  String unit();

  /** Makes that unit a working day, before any time is read. */
  void useDays();

  WorkingWeek week();

  /** Returns the texts of a flag that repeats. */
  List<String> allGiven(String flag);

  /** Takes the unread column with this header as numbers, if there is one. */
  Optional<double[]> claim(String header);

  /** Records a fault that the general problem would not have, unless that may read the table. */
  void beyond(int row, Field field, String problem, String fix);

  /** Says that the answer leaves something out. */
  void warn(String warning);

  /** Says that an unread column of numbers may hold this absent field, and decide feasibility. */
  void doubt(Field field);

  /** Refuses the table now if it has any fault, for a layout that cannot go on with stand-ins. */
  void requireSound();

  /** Tells the user how something was understood. */
  void note(String note);

  /** Returns the draft of a document whose jobs are this table's rows. */
  Draft draft(Node.Obj document);
}
