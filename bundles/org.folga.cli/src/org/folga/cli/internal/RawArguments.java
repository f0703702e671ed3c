package org.folga.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What must be read from the arguments before picocli parses them, or when it cannot. */
final class RawArguments {

  private static final String END_OF_OPTIONS = "--";

  private static final String INSTRUMENT_RANGE = "--instrument-range";
  private static final Pattern CELLS =
      Pattern.compile("(?i).*:.*|(?!min|max)\\$?[a-z]{1,3}\\$?\\d+");

  private RawArguments() {}

  /** Whether JSON is asked for, even by a line that has a mistake before that option. */
  static boolean askForJson(List<String> arguments) {
    return arguments.stream()
        .takeWhile(each -> !END_OF_OPTIONS.equals(each))
        .anyMatch(each -> "--json".equals(each) || "--json=true".equalsIgnoreCase(each));
  }

  /**
   * The arguments with {@code --help} in place of {@code -h}, unless that is an option's value.
   * Picocli is not told of the short form, since it would then take a value such as {@code
   * -housing+shaft} for it.
   */
  static String[] withLongHelp(List<String> arguments, CommandSpec command) {
    String[] result = arguments.toArray(String[]::new);
    boolean isValue = false;
    for (int i = 0; i < result.length && !END_OF_OPTIONS.equals(result[i]); i++) {
      if (!isValue && List.of("-h", "-help").contains(result[i])) {
        result[i] = "--help";
      }
      OptionSpec option = command.optionsMap().get(result[i]);
      isValue = option != null && option.arity().min() > 0;
    }
    return result;
  }

  /**
   * The arguments, with each --range that names no cells given to the instrument of a command that
   * has one: scripts write {@code --range 0..150} for its measuring range.
   */
  static List<String> withInstrumentRange(List<String> arguments, CommandSpec command) {
    List<String> renamed = new ArrayList<>(arguments);
    for (int i = 0; command.findOption(INSTRUMENT_RANGE) != null && i < arguments.size(); i++) {
      String[] parts = arguments.get(i).split("=", 2);
      String value =
          parts.length > 1 ? parts[1] : i + 1 < arguments.size() ? arguments.get(i + 1) : "";
      if (parts[0].equals("--range") && !CELLS.matcher(value).matches()) {
        renamed.set(i, INSTRUMENT_RANGE + arguments.get(i).substring(parts[0].length()));
      }
    }
    return renamed;
  }
}
