package dev.taut.portfolio;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.api.Outcome;
import dev.taut.document.Words;
import dev.taut.portfolio.child.ChildEngine;
import dev.taut.portfolio.child.MemoryBudget;
import dev.taut.problem.Posed;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Chooses a race's entrants from its settings. */
final class Lineup<I extends Instance> {
  private final Posed<I> posed;
  private final Settings settings;
  private final List<String> names;
  private final boolean portfolio;
  private final MemoryBudget memory;

  Lineup(Posed<I> posed, Settings settings) {
    this.posed = posed;
    this.settings = settings;
    this.names = names();
    this.portfolio = names.contains(Settings.PORTFOLIO);
    this.memory = new MemoryBudget(settings.engineMegabytes());
  }

  /** Returns the certified bound, then the solvers in the problem's order. */
  List<Entrant> entrants() {
    List<Entrant> entrants = new ArrayList<>();
    entrants.add(
        enter(posed.problem().bound(), portfolio ? Entrant.Role.BOUND : Entrant.Role.BOUND_ONLY));
    for (Guest guest : settings.racingGuests()) {
      entrants.add(
          new Entrant(
              Solver.Kind.LIBRARY,
              Entrant.Role.SOLVER,
              SolverSettings.of(guest.name()),
              1,
              1,
              context -> guest.run(posed, settings, context)));
    }
    for (Solver<I> solver : posed.problem().solvers()) {
      if (portfolio || names.contains(solver.name())) {
        entrants.add(enter(solver, Entrant.Role.SOLVER));
      }
    }
    return entrants;
  }

  private List<String> names() {
    List<String> known = new ArrayList<>(List.of(Settings.PORTFOLIO));
    posed.problem().solvers().forEach(solver -> known.add(solver.name()));
    for (Guest guest : settings.guests()) {
      if (known.contains(guest.name())) {
        throw new InvalidInputException(
            "--program: "
                + posed.problem().name()
                + " has a solver "
                + Words.quote(guest.name())
                + " already; choose another name, such as my-"
                + guest.name());
      }
      known.add(guest.name());
    }
    String all = String.join(", ", known);
    for (String name : settings.solvers()) {
      if (!known.contains(name) && !name.equals(posed.problem().bound().name())) {
        String guess =
            Words.nearest(name, known)
                .map(near -> "did you mean " + Words.quote(near) + "? It has ")
                .orElse("use one of ");
        throw new InvalidInputException(
            "--solver: "
                + posed.problem().name()
                + " has no solver "
                + Words.quote(name)
                + "; "
                + guess
                + all);
      }
    }
    if (!settings.solvers().isEmpty()) {
      return settings.solvers();
    }
    List<String> configured =
        settings.configured().stream().map(SolverSettings::name).filter(known::contains).toList();
    if (configured.isEmpty()) {
      throw new InvalidInputException(
          "--config: it names no solver of " + posed.problem().name() + "; add one of " + all);
    }
    return configured;
  }

  private Entrant enter(Solver<I> solver, Entrant.Role role) {
    SolverSettings own =
        settings.configured().stream()
            .filter(each -> each.name().equals(solver.name()))
            .findFirst()
            .orElseGet(() -> SolverSettings.of(solver.name()));
    own.parameters()
        .checked(
            "--config: " + posed.problem().name() + "'s " + solver.name(), solver.parameters());
    boolean named = role == Entrant.Role.SOLVER && names.contains(solver.name());
    double natural = solver.share(posed.instance());
    double standard = named && !(portfolio && natural > 0) ? 1 : natural;
    double configured = own.share().orElse(standard);
    // The flag overrides a config that leaves the solver out.
    double share =
        configured == 0 && settings.solvers().contains(solver.name()) ? standard : configured;
    Consumer<Context> work =
        solver.kind() == Solver.Kind.ENGINE
            ? context -> ChildEngine.run(posed, solver.name(), context, memory)
            : context -> solver.solve(posed.instance(), context);
    Entrant entrant =
        new Entrant(
            solver.kind(), role, own, share, solver.parallel() ? settings.threads() : 1, work);
    // Sizing a model can take seconds, so only a solver that would run is asked.
    Optional<String> obstacle = share > 0 ? solver.obstacle(posed.instance()) : Optional.empty();
    if (obstacle.isPresent()) {
      entrant.end(Outcome.SKIPPED, obstacle.get());
    } else if (share <= 0) {
      entrant.end(
          Outcome.SKIPPED,
          (own.share().isPresent()
                  ? "the config gives it no share"
                  : "other solvers do better on an instance like this")
              + "; ask for it with --solver");
    } else if (!named
        && solver.kind() != Solver.Kind.OWN
        && role == Entrant.Role.SOLVER
        && settings.iterations().isPresent()) {
      entrant.end(Outcome.SKIPPED, "--iterations runs our own searches only");
    }
    return entrant;
  }
}
