package dev.taut.engine.cp;

import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.solver.Context;

/** CP-SAT's parameters: ours, then the model's, then the user's, then those that nobody may set. */
final class CpSatSettings {
  /** Its stronger searches start at 8 workers, which beat 2 even on two cores. */
  private static final int FEWEST_WORKERS = 8;

  private static final SatParameters FIXED =
      SatParameters.newBuilder()
          // Presolve's search for constraints that include others can cut off the optimum, and
          // 9.15 then reports a false OPTIMAL (google/or-tools issue 5293).
          .setPresolveInclusionWorkLimit(0)
          // This would make the hint pass for the optimum.
          .setFixVariablesToTheirHintedValue(false)
          // Left on, Ctrl-C aborts the JVM, even after the solve has ended.
          .setCatchSigintSignal(false)
          // Bounds are read from the log.
          .setLogSearchProgress(true)
          .setLogPrefix("")
          .setLogToStdout(false)
          .build();

  private CpSatSettings() {}

  /**
   * Returns the parameters of one run.
   *
   * @throws InvalidInputException if one of the user's is unknown or has the wrong type
   */
  static SatParameters of(CpSatEncoding encoding, Context context, boolean mayPresolve) {
    SatParameters.Builder parameters =
        SatParameters.newBuilder()
            .setMaxTimeInSeconds(Math.max(0.001, context.secondsLeft()))
            .setRandomSeed(Math.floorMod(context.seed(), 1 << 30))
            .setAbsoluteGapLimit(0)
            .setNumWorkers(context.workers() == 1 ? 1 : Math.max(FEWEST_WORKERS, context.workers()))
            // One worker runs no large-neighbourhood search without this.
            .setInterleaveSearch(context.workers() == 1);
    encoding.tune(parameters);
    SatParameters users = users(context);
    if (users.hasNumSearchWorkers() && !users.hasNumWorkers()) {
      // It is the older name of num_workers, and CP-SAT refuses to have both.
      parameters.clearNumWorkers();
    }
    parameters.mergeFrom(users);
    FIXED
        .getAllFields()
        .forEach(
            (field, value) -> {
              if (users.hasField(field) && !users.getField(field).equals(value)) {
                context.warn(
                    "CP-SAT's setting "
                        + field.getName()
                        + " is left out, because Taut's proofs and output depend on it");
              }
            });
    return parameters
        .setCpModelPresolve(mayPresolve && parameters.getCpModelPresolve())
        .mergeFrom(FIXED)
        .build();
  }

  private static SatParameters users(Context context) {
    SatParameters.Builder users = SatParameters.newBuilder();
    context
        .parameters()
        .texts()
        .forEach(
            (key, value) -> {
              try {
                TextFormat.merge(key + ": " + value, users);
              } catch (TextFormat.ParseException unknown) {
                throw new InvalidInputException(
                    "CP-SAT does not take "
                        + Words.quote(key + ": " + value)
                        + "; check its name and value in CP-SAT's list of parameters");
              }
            });
    return users.build();
  }
}
