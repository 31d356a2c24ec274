package dev.taut.compare;

import dev.taut.compare.folder.Contender;
import dev.taut.compare.folder.Figures;
import dev.taut.document.Numbers;
import dev.taut.portfolio.Guest;
import dev.taut.portfolio.Settings;
import dev.taut.portfolio.SolverSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Spells out a race's settings as the identity under which its runs are saved. */
final class Contenders {
  private Contenders() {}

  static Contender of(Settings race) {
    Map<String, String> settings = new HashMap<>();
    settings.put(Contender.TIME_LIMIT, Numbers.exact(race.timeLimit()));
    settings.put("threads", Integer.toString(race.threads()));
    race.iterations().ifPresent(limit -> settings.put("iterations", Long.toString(limit)));
    if (race.gap() > 0) {
      settings.put("gap", Numbers.exact(race.gap()));
    }
    if (race.engineMegabytes() != Settings.defaults().engineMegabytes()) {
      settings.put("engineMegabytes", Integer.toString(race.engineMegabytes()));
    }
    if (race.certify()) {
      settings.put("certify", "true");
    }
    for (Guest guest : race.racingGuests()) {
      if (guest instanceof Guest.Program program) {
        settings.put(program.name() + ".command", program.command());
      }
    }
    for (SolverSettings solver : race.configured()) {
      if (takesPart(solver.name(), race)) {
        describe(solver, (name, value) -> settings.put(solver.name() + "." + name, value));
      }
    }
    return new Contender(String.join(",", race.solvers()), settings);
  }

  private static boolean takesPart(String solver, Settings race) {
    return solver.equals(Figures.CERTIFIED_BOUND)
        || race.solvers().contains(solver)
        || race.solvers().contains(Settings.PORTFOLIO);
  }

  private static void describe(SolverSettings solver, BiConsumer<String, String> put) {
    solver.share().ifPresent(share -> put.accept("share", Numbers.exact(share)));
    solver.timeLimit().ifPresent(limit -> put.accept("timeLimit", Numbers.exact(limit)));
    solver.iterations().ifPresent(limit -> put.accept("iterations", Long.toString(limit)));
    solver
        .parameters()
        .numbers()
        .forEach((name, value) -> put.accept("parameters." + name, Numbers.exact(value)));
    solver.parameters().texts().forEach((name, value) -> put.accept("engine." + name, value));
  }
}
