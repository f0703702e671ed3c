package org.folga.cli.internal;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.folga.cli.CliCommand;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.report.Reports;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs the command that the arguments name, and turns every way it can end into a status. */
final class Dispatcher {

  private static final int HELP_WIDTH = 100;

  private static final String OVERVIEW =
      """
      Folga, a tolerance engineering workbench.

      Usage: folga [STUDY.folga]     open the workbench
             folga COMMAND ...       'folga COMMAND --help' gives options and an example
             folga --prepare         make commands start faster, once after installing
             folga --version

      Commands:
      %s
      Exit status: 0 done; 1 no solution exists or, with --check, a requirement is not met;
      2 bad input; 70 a fault in Folga or in a bundle added to it.
      """;

  private final Map<String, Supplier<CliCommand>> commands;
  private final Reports reports;
  private final String release;
  private final PrintStream out;
  private final PrintStream err;

  /** The supplier of a command that cannot be started gives {@code null}. */
  Dispatcher(
      Map<String, Supplier<CliCommand>> commands,
      Reports reports,
      String release,
      PrintStream out,
      PrintStream err) {
    this.commands = commands;
    this.reports = reports;
    this.release = release;
    this.out = out;
    this.err = err;
  }

  int run(List<String> arguments) {
    String name = arguments.isEmpty() ? "--help" : arguments.get(0);
    if ("help".equals(name) && arguments.size() > 1) {
      return run(List.of(arguments.get(1), "--help"));
    }
    if (List.of("--help", "-h", "help").contains(name)) {
      out.print(overview());
      return ExitStatus.DONE;
    }
    if (List.of("--version", "-V").contains(name)) {
      out.println("Folga " + release);
      return ExitStatus.DONE;
    }
    var output = new Output(reports, out, err, RawArguments.askForJson(arguments));
    try {
      return execute(name, arguments.subList(1, arguments.size()), output);
    } catch (InputException e) {
      output.refuse(e.problems());
      return ExitStatus.BAD_INPUT;
    } catch (ParameterException e) {
      return badOption(name, e, output);
    } catch (OutOfMemoryError e) {
      output.refuse(
          List.of(
              Problem.error(
                      Location.UNKNOWN,
                      "The input needs more memory than Java was given.",
                      "Split it, or set FOLGA_JAVA_OPTS to -Xmx4g or more.")
                  .coded("out-of-memory")));
      return ExitStatus.BAD_INPUT;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return fault(name, e, output);
    }
  }

  private int execute(String name, List<String> arguments, Output output) {
    if (!commands.containsKey(name)) {
      throw unknownCommand(name).coded("unknown-command");
    }
    CliCommand command = commands.get(name).get();
    if (command == null) {
      throw new IllegalStateException("its bundle could not start it");
    }
    CommandLine line =
        new CommandLine(command).addMixin("output", output).setCommandName("folga " + name);
    Converters.register(line);
    line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(HELP_WIDTH);
    line.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    CommandLine.ParseResult parsed =
        line.parseArgs(
            RawArguments.withLongHelp(
                RawArguments.withInstrumentRange(arguments, line.getCommandSpec()),
                line.getCommandSpec()));
    if (parsed.isUsageHelpRequested()) {
      line.usage(out, Ansi.OFF);
      return ExitStatus.DONE;
    }
    for (CommandLine.Model.CommandSpec mixin : line.getCommandSpec().mixins().values()) {
      if (mixin.userObject() instanceof TableFlags tables) {
        tables.reportTo(output::interpreted);
      }
    }
    Targets targets = Targets.checked(parsed, output.reportFiles());
    var progress = new TerminalProgress(err, System.console() != null);
    return output.show(
        targets.keepingOldStudies(() -> progress.during(() -> command.run(progress))));
  }

  private InputException unknownCommand(String name) {
    return name.contains(".")
        ? new InputException(
            Words.quote(name) + " looks like a file, and a command must come first.",
            "Write folga stack TABLE or folga run STUDY; folga --help lists the others.")
        : new InputException(
            "There is no command called " + Words.quote(name) + ".",
            "The commands are " + Words.list(List.copyOf(commands.keySet())) + ".");
  }

  private int badOption(String name, ParameterException mistake, Output output) {
    List<String> advice = new ArrayList<>();
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      advice.add("Similar options: " + String.join(", ", unmatched.getSuggestions()) + ".");
    }
    advice.add("'folga " + name + " --help' lists the options.");
    err.println("error: " + mistake.getMessage());
    advice.forEach(err::println);
    String place =
        mistake.getArgSpec() instanceof OptionSpec option ? option.longestName() : "folga " + name;
    output.finishJson(
        List.of(
            Problem.error(Location.of(place), mistake.getMessage(), String.join(" ", advice))
                .coded("bad-option")));
    return ExitStatus.BAD_INPUT;
  }

  private int fault(String name, Throwable failure, Output output) {
    output.refuse(
        List.of(
            Problem.error(
                    Location.of("folga " + name),
                    "The command failed through no fault of the input: " + failure + ".",
                    "Report it, with the output of a run with FOLGA_JAVA_OPTS=-Dfolga.trace=true.")
                .coded("internal-fault")));
    if (Boolean.getBoolean("folga.trace")) {
      failure.printStackTrace(err);
    }
    return ExitStatus.FAULT;
  }

  private String overview() {
    var list = new StringBuilder();
    commands.forEach(
        (name, supplier) -> {
          CliCommand command = supplier.get();
          var about =
              command == null ? null : command.getClass().getAnnotation(CommandLine.Command.class);
          String summary =
              about == null || about.description().length == 0 ? "" : about.description()[0];
          list.append(
              "  %-11s %s\n"
                  .formatted(name, command == null ? "(its bundle could not start it)" : summary));
        });
    return OVERVIEW.formatted(list);
  }
}
