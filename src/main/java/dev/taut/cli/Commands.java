package dev.taut.cli;

import dev.taut.api.InvalidInputException;
import dev.taut.catalog.Version;
import dev.taut.check.Rejection;
import dev.taut.document.Words;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command, runs it, and turns whatever goes wrong into one message and an exit code. */
@Command(
    name = "taut",
    synopsisSubcommandLabel = "COMMAND",
    description = "Finds a schedule, and says how far from optimal it can be.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  taut solve plan.xlsx --deadline 120 --report plan.html",
      "  taut generate multiprocessor --jobs 100 --output jobs.json",
      "  taut solve jobs.json --time-limit 5 --output result.json",
      "  taut verify jobs.json result.json",
      "  taut solve --help",
      "",
      "Exit codes: 0 done, 1 rejected or a fault of ours, 2 bad input,",
      "            3 proved infeasible, 4 stopped with no schedule and no proof."
    })
public final class Commands implements Callable<Integer> {
  private Commands() {}

  /** Runs one command line, and returns its exit code. */
  public static int run(Session session, String... arguments) {
    int exit = dispatch(session, arguments);
    // This flushes too. A PrintWriter tells of a failed write in no other way.
    return session.out().checkError()
        ? fail(session, Exit.FAULT, "standard output could not be written; is the disk full?")
        : exit;
  }

  private static int dispatch(Session session, String... arguments) {
    try {
      CommandLine line = parser(session, arguments.length > 0 ? arguments[0] : "");
      CommandLine.ParseResult parsed = line.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Exit.OK;
      }
      Callable<Integer> command =
          (parsed.hasSubcommand() ? parsed.subcommand() : parsed)
              .commandSpec()
              .commandLine()
              .getCommand();
      return command.call();
    } catch (ParameterException usage) {
      return fail(session, Exit.BAD_INPUT, describe(usage));
    } catch (InvalidInputException bad) {
      return fail(session, Exit.BAD_INPUT, bad.getMessage());
    } catch (Rejection wrong) {
      return fail(session, Exit.FAULT, "rejected: " + wrong.getMessage());
    } catch (UncheckedIOException failed) {
      return fail(session, Exit.FAULT, failed.getMessage());
    } catch (OutOfMemoryError full) {
      return fail(
          session, Exit.FAULT, "out of memory; give Java more, as in TAUT_JAVA_OPTS=-Xmx8g");
    } catch (Exception | Error fault) {
      StackTraceElement[] trace = fault.getStackTrace();
      return fail(
          session,
          Exit.FAULT,
          "a fault of ours, not of your input: "
              + fault
              + (trace.length > 0 ? " in " + trace[0] : ""));
    } finally {
      session.err().flush();
    }
  }

  @Override
  public Integer call() {
    throw new InvalidInputException(
        "name a command, as in: taut solve FILE; taut --help lists them all");
  }

  /**
   * Builds only the command that is asked for, since reading annotations is most of a short run.
   */
  static CommandLine parser(Session session, String wanted) {
    Map<String, Supplier<Callable<Integer>>> all = new LinkedHashMap<>();
    all.put("solve", () -> new SolveCommand(session));
    all.put("verify", () -> new VerifyCommand(session));
    all.put("report", () -> new ReportCommand(session));
    all.put("export", () -> new ExportCommand(session));
    all.put("import", () -> new ImportCommand(session));
    all.put("compare", () -> new CompareCommand(session));
    all.put("tradeoff", () -> new TradeoffCommand(session));
    all.put("generate", () -> new GenerateCommand(session));
    all.put("convert", () -> new ConvertCommand(session));
    all.put("solvers", () -> new SolversCommand(session));
    all.put("completion", () -> new CompletionCommand(session));
    CommandLine line = withHelp(new CommandLine(new Commands()));
    all.forEach(
        (name, command) -> {
          if (name.equals(wanted) || !all.containsKey(wanted)) {
            line.addSubcommand(name, withHelp(new CommandLine(command.get())));
          }
        });
    return line.setOut(session.out())
        .setErr(session.err())
        .setExpandAtFiles(false)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  private static CommandLine withHelp(CommandLine line) {
    CommandSpec spec = line.getCommandSpec();
    spec.mixinStandardHelpOptions(true)
        .versionProvider(() -> new String[] {"taut " + Version.current()});
    spec.usageMessage().abbreviateSynopsis(true).sortOptions(false);
    return line;
  }

  private static String describe(ParameterException usage) {
    String guess = "";
    if (usage instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      CommandSpec spec = usage.getCommandLine().getCommandSpec();
      Set<String> known =
          unknown.isUnknownOption() ? spec.optionsMap().keySet() : spec.subcommands().keySet();
      guess =
          Words.nearest(unknown.getUnmatched().get(0), known)
              .map(near -> "did you mean " + near + "? Otherwise ")
              .orElse("");
    }
    return Words.printable(String.valueOf(usage.getMessage()))
        + "; "
        + guess
        + "see "
        + usage.getCommandLine().getCommandSpec().qualifiedName()
        + " --help";
  }

  private static int fail(Session session, int exit, @Nullable String message) {
    session.err().println("taut: " + message);
    return exit;
  }
}
